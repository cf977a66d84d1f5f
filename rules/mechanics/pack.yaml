# yaml-language-server: $schema=../schemas/pack.schema.json
id: mechanics
title: Geometry and statics
short_title: Mechanics
edition: frpcheck
kind: mechanics
