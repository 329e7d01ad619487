using Gvglg.Evaluation.Patterns;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Slices;

/// <summary>A user's levels: the game's own, or in the characters of the Video Game Level Corpus.</summary>
internal static class Examples
{
    private const int MostFiles = 1000;

    /// <summary>A file, or the <c>.txt</c> files of a folder, as the game can show them and without their start and goal.</summary>
    public static PlatformLevel[] Load(string path, GameDescription game, TileSprites sprites)
    {
        string[] files = Directory.Exists(path) ? [.. Directory.EnumerateFiles(path, "*.txt").Take(MostFiles + 1).Order(StringComparer.Ordinal)] : [path];
        if (files.Length > MostFiles)
        {
            throw new InputException($"{path} has more than {MostFiles} levels");
        }

        // A folder of levels often holds their game too.
        PlatformLevel[] levels =
        [
            .. files.Select(file => (File: file, Text: TextFile.Read(file)))
                .Where(example => !example.Text.Contains("SpriteSet", StringComparison.Ordinal))
                .Select(example => Cleaned(Read(example.Text, example.File, game, sprites), sprites)),
        ];
        return levels.Length > 0 ? levels : throw new InputException($"{path} has no levels; those of a folder end in .txt");
    }

    private static PlatformLevel Read(string text, string file, GameDescription game, TileSprites sprites) =>
        text.Contains("LevelDescription", StringComparison.Ordinal) || text.All(c => char.IsWhiteSpace(c) || game.GetLevelMapping().ContainsKey(c))
            ? sprites.Read(Level.Parse(game.Definition, text, file), file)
            : PlatformLevel.Parse(text, file);

    private static PlatformLevel Cleaned(PlatformLevel level, TileSprites sprites) => new(level.Columns.Select(column =>
        column.Select((tile, height) => tile is Tile.Start or Tile.Goal || (tile == Tile.Pit && height == 0) ? Tile.Sky : sprites.Shown(tile)).ToArray()));
}
