from frpcheck.cli.main import main

main()
