namespace Gvglg.Vgdl;

/// <summary>Picks a character for each distinct stack of sprites in a level.</summary>
internal sealed class TileAlphabet
{
    private const string Spare = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+*=%&@$!?~^:;";

    // Latin letters with marks, then other alphabets, for a level with very many kinds of tile.
    private const char FirstRare = '\u00C0';

    private readonly GameDefinition game;
    private readonly Dictionary<IReadOnlyList<string>, char> characters = new(new StackComparer());
    private readonly Dictionary<char, IReadOnlyList<string>> added = [];
    private char nextRare = FirstRare;

    private TileAlphabet(GameDefinition game, char avoid)
    {
        this.game = game;
        foreach (var (c, sprites) in game.Mapping)
        {
            if (c != avoid && !char.IsSurrogate(c) && !char.IsControl(c))
            {
                // The defaults w and A come first, so the file's own character for the same sprites wins.
                characters[sprites] = c;
            }
        }

        characters.TryAdd([], ' ');
    }

    public static Level Spell(GameDefinition game, int width, int height, Func<int, int, IReadOnlyList<string>> spritesAt, char avoid = '\0')
    {
        LevelReader.CheckSize(width, height, source: null);
        var alphabet = new TileAlphabet(game, avoid);
        var rows = new string[height];
        var row = new char[width];
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++)
            {
                row[x] = alphabet.CharacterFor(spritesAt(x, y));
            }

            rows[y] = new string(row);
        }

        var mapping = alphabet.added.Count == 0 ? game.Mapping : new Dictionary<char, IReadOnlyList<string>>([.. game.Mapping, .. alphabet.added]);
        return LevelReader.Build(game, rows, mapping, source: null);
    }

    private char CharacterFor(IReadOnlyList<string> sprites)
    {
        if (!characters.TryGetValue(sprites, out var c))
        {
            var copy = Array.AsReadOnly([.. sprites]);
            c = characters[copy] = Unused(sprites[^1]);
            added[c] = copy;
        }

        return c;
    }

    // The initial of the topmost sprite is the easiest to read.
    private char Unused(string name)
    {
        var initial = name.Length > 0 && char.IsAsciiLetter(name[0]) ? $"{name[0]}{char.ToUpperInvariant(name[0])}" : "";
        foreach (var c in initial + Spare)
        {
            if (IsFree(c))
            {
                return c;
            }
        }

        for (; nextRare < char.MaxValue; nextRare++)
        {
            if (char.IsLetter(nextRare) && IsFree(nextRare))
            {
                return nextRare;
            }
        }

        throw new InputException("the level has more kinds of tile than there are letters to write them with");
    }

    private bool IsFree(char c) => !game.Mapping.ContainsKey(c) && !game.BrokenMapping.ContainsKey(c) && !added.ContainsKey(c);

    private sealed class StackComparer : IEqualityComparer<IReadOnlyList<string>>
    {
        public bool Equals(IReadOnlyList<string>? x, IReadOnlyList<string>? y)
        {
            var same = x!.Count == y!.Count;
            for (var i = 0; same && i < x.Count; i++)
            {
                same = x[i] == y[i];
            }

            return same;
        }

        public int GetHashCode(IReadOnlyList<string> obj)
        {
            var hash = 0;
            for (var i = 0; i < obj.Count; i++)
            {
                hash = (hash * 31) + obj[i].GetHashCode(StringComparison.Ordinal);
            }

            return hash;
        }
    }
}
