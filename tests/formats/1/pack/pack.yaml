id: town
title: A stored amendment
edition: "1"
kind: amendment
