# yaml-language-server: $schema=../schemas/pack.schema.json
id: aci318
title: ACI 318, Building Code Requirements for Structural Concrete, as given in lecture notes and cited by the other documents
short_title: ACI 318
edition: "2019"
kind: standard
rank: 20
not_checked:
  - >-
    The text of ACI 318 was not at hand. Its provisions come from lecture notes, cited by heading where they print no number,
    and from what the other documents quote. Those marked by reference, and its SI figures, have not been compared with the code.
