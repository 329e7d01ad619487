"""A small level generator for any game: a walled room, with the dangers far from the avatar."""

import json
import random
import string
import sys

WIDTH, HEIGHT = 15, 11
SYMBOLS = string.ascii_letters + string.digits + "".join(map(chr, range(0x100, 0x400)))


def choose_sprites(game, rng):
    """One of each sprite that the game needs, and enough of those it counts that it does not end at once."""
    sprites = [sprite for sprite in game["sprites"] if sprite["placeable"] and sprite["role"] != "avatar"]
    chosen = [sprite for sprite in sprites if sprite["required"]]
    for ending in game["terminations"]:
        counted = [sprite for sprite in sprites if {sprite["name"], *sprite["parents"]} & set(ending["sprites"])]
        if counted and ending["type"] in ("SpriteCounter", "MultiSpriteCounter"):
            missing = ending["limit"] + 1 - sum(sprite in counted for sprite in chosen)
            chosen += rng.choices(counted, k=max(0, missing))
    return chosen


def generate(game, rng):
    """Returns the names of the sprites on each tile, by (x, y)."""
    tiles = {(x, y): list(game["emptyTile"]) for y in range(HEIGHT) for x in range(WIDTH)}
    free = [(x, y) for x, y in tiles if 0 < x < WIDTH - 1 and 0 < y < HEIGHT - 1]
    if game["border"]:
        for place in tiles.keys() - set(free):
            tiles[place].append(game["border"])

    rng.shuffle(free)
    for avatar in game["startingAvatars"]:
        start = free.pop()
        tiles[start].append(avatar)

    for sprite in choose_sprites(game, rng)[: len(free)]:
        far = [(x, y) for x, y in free if abs(x - start[0]) + abs(y - start[1]) > WIDTH // 2]
        place = far[0] if far and sprite["role"] == "harmful" else free[0]
        free.remove(place)
        tiles[place].append(sprite["name"])
    return tiles


def to_text(tiles):
    """The form that brings its own mapping, so any mix of sprites can share a tile."""
    symbols = dict(zip(sorted({tuple(names) for names in tiles.values() if names}), SYMBOLS))
    mapping = [f"    {symbol} > {' '.join(names)}" for names, symbol in symbols.items()]
    rows = ["".join(symbols.get(tuple(tiles[x, y]), " ") for x in range(WIDTH)) for y in range(HEIGHT)]
    return "\n".join(["LevelMapping", *mapping, "", "LevelDescription", *rows])


if __name__ == "__main__":
    request = json.load(sys.stdin)
    print(f"making a level for {request['game']['name']} within {request['timeMs']} ms", file=sys.stderr)
    print(to_text(generate(request["game"], random.Random(request["seed"]))))
