# yaml-language-server: $schema=../../../rules/schemas/pack.schema.json
# A made-up city. See what it changes:
#   frpcheck rules impact examples/packs/harbor_city/design.yaml --rules examples/packs/harbor_city
id: harbor_city
title: Harbor City amendments for concrete with FRP bars (made up, as an example)
short_title: Harbor City
edition: "2026"
kind: amendment
not_for: [steel]
