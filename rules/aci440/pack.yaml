# yaml-language-server: $schema=../schemas/pack.schema.json
id: aci440
title: ACI 440.1R-15, Guide for the Design and Construction of Structural Concrete Reinforced with FRP Bars
short_title: ACI 440.1R
edition: "2015"
kind: standard
rank: 10
not_for: [steel]
not_checked:
  - ACI CODE-440.11-22, the newer mandatory code for GFRP bars, is not checked.
