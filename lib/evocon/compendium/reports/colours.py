"""The drawings of each report, and the colour that each method keeps in all of them."""

from evocon.plots import PALETTE

BLUE, RED, GREEN, PINK, ORANGE, SKY, BLACK, GREY = PALETTE

COLOURS = {
    "apm": BLUE,
    "decoder": RED,
    "genocop-original": GREY,
    "genocop": BLACK,
    "genocop3": SKY,
    "rgenocop3": GREEN,
    "genocop5": ORANGE,
    "rgenocop5": PINK,
}

VERDICT_COLOURS = {
    "matches": BLUE,
    "cannot tell": "0.8",
    "doubtful": ORANGE,
    "better": GREEN,
    "worse": RED,
    "supported": BLUE,
    "depends on the reading": PINK,
    "inconclusive": ORANGE,
    "contradicted": RED,
    "untestable": "0.8",
    "too few runs": "0.93",
}
