# yaml-language-server: $schema=../schemas/pack.schema.json
id: aci318
title: ACI 318, Building Code Requirements for Structural Concrete, as given in lecture notes and cited by the other documents
short_title: ACI 318
edition: "2019"
kind: standard
rank: 20
