# yaml-language-server: $schema=../schemas/pack.schema.json
id: 4eq
title: Design Manual for 4EQ Structural Bar GFRP Reinforcement (DM-4EQBAR, ESR-4664)
short_title: 4EQ
edition: "2021-03-08"
kind: manual
not_for: [steel]
