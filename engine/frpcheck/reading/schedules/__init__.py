"""Schedules from spreadsheets."""
