"""Chinese look-alike code points and letter spacing."""

# Radicals that fonts draw with an ideograph's glyph and that Unicode gives no decomposition.
RADICALS = dict(
    zip(
        "⺟⺠⻁⻄⻑⻘⻝⻣⻤⻩⻫⻭⻯⻲⻳⺎⺏⺐⺒⺓⻆⻟⻱⺼",
        "母民虎西長青食骨鬼黃齊齒竜亀龟兀尣尢巳幺角飠龜月",
        strict=True,
    )
)


def is_wide(letter: str) -> bool:
    """An ideograph or the punctuation that goes with it."""
    return letter >= "\u2e80" and (
        letter < "\ua000"
        or "\ufe30" <= letter < "\ufe70"
        or "\uff00" < letter < "\uff61"
        or letter >= "\U00020000"
    )
