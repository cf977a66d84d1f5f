# yaml-language-server: $schema=../../../rules/schemas/pack.schema.json
# A made-up manufacturer. Check a design that uses its bar:
#   frpcheck check examples/packs/tidebar/design.yaml --rules examples/packs/tidebar
id: tidebar
title: TideBar Design Manual (made up, as an example)
short_title: TideBar
edition: "1"
kind: manual
not_for: [steel]
