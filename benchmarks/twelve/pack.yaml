id: twelve
title: Twelve formulas of a beam check, for timing the evaluator
edition: "1"
kind: standard
