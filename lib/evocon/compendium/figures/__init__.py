"""The drawings of each report, and the colour that each method keeps in all of them."""

from evocon.plots import PALETTE

BLUE, RED, GREEN, PINK, ORANGE, SKY, BLACK, GREY = PALETTE

COLOURS = {
    "apm": BLUE,
    "apm, plain reading": SKY,
    "decoder": RED,
    "genocop-original": GREY,
    "genocop": BLACK,
    "genocop3": SKY,
    "rgenocop3": GREEN,
    "genocop5": ORANGE,
    "rgenocop5": PINK,
}
