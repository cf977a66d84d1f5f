"""The formula language: one syntax tree gives the value, the dependencies, the dimension and the equation."""

from frpcheck.language import bar_functions as bar_functions
from frpcheck.language import load_functions as load_functions
