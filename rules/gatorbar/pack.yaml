# yaml-language-server: $schema=../schemas/pack.schema.json
id: gatorbar
title: Design and Installation Manual for GatorBar (D-IM-GatorBar, ESR-4526)
short_title: GatorBar
edition: Revision 01, 2021-03-12
kind: manual
not_for: [steel]
