"""Rule packs, loaded, validated and ordered."""
