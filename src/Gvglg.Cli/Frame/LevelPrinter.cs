using System.Text;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Cli;

/// <summary>Prints a level: in a pipe as the text of its file, and on a terminal with a legend, in colour where that is allowed.</summary>
internal static class LevelPrinter
{
    private const int Ground = 235;
    private const int LegendWidth = 100;

    // Hues that stay apart on the dark ground, from the 256 standard colours.
    private static readonly int[] Hues = [220, 203, 75, 213, 208, 51, 141, 190, 174, 39, 229, 199];

    /// <param name="fileText">The text of its file, if that is not the usual one.</param>
    public static void Print(Call call, Level level, string? fileText = null)
    {
        if (!call.Terminal.IsOutInteractive)
        {
            call.Out.Write(fileText ?? level.ToString());
            return;
        }

        var counts = level.Rows.SelectMany(row => row).CountBy(c => c).OrderByDescending(count => count.Value).ThenBy(count => count.Key).ToList();
        var tiles = Tiles(level, [.. counts.Select(count => count.Key)], call.Terminal.OutHasColour);
        var text = new StringBuilder();
        foreach (var row in level.Rows)
        {
            text.AppendJoin("", row.Select(c => tiles[c])).Append('\n');
        }

        text.Append('\n');
        var column = 0;
        foreach (var (c, count) in counts.Where(count => Sprites(level, count.Key).Count > 0))
        {
            var entry = $" {string.Join('+', Sprites(level, c))} ({count})";
            var isFull = column > 0 && column + entry.Length > LegendWidth;
            text.Append(isFull ? "\n" : column > 0 ? "   " : "").Append(tiles[c]).Append(Diagnostic.Printable(entry));
            column = (isFull ? 0 : column) + entry.Length + 5;
        }

        call.Out.WriteLine(text.ToString());
    }

    /// <summary>How each character is shown. A coloured tile is two columns wide, which is about square.</summary>
    private static Dictionary<char, string> Tiles(Level level, char[] commonestFirst, bool hasColour)
    {
        var game = level.Game;
        var tiles = new Dictionary<char, string>();
        var hues = 0;
        foreach (var c in commonestFirst)
        {
            var sprites = Sprites(level, c).Select(name => game.Sprites[game.SpriteId(name)]).ToList();
            var style = sprites.Exists(sprite => sprite.IsAvatar) ? $"{Ansi.Bold};{Ansi.Colours(16, 46)}"
                : sprites.TrueForAll(sprite => sprite.Class == SpriteClass.Immovable && !IsInRule(game, sprite)) ? Ansi.Colours(240, Ground)
                : sprites.Exists(sprite => sprite.Lineage.Contains(SpriteDefinition.WallId)) ? Ansi.Colours(247, 243)
                : $"{Ansi.Bold};{Ansi.Colours(Hues[hues++ % Hues.Length], Ground)}";
            var shown = Diagnostic.Printable(c.ToString());
            tiles[c] = hasColour ? $"{shown} ".Styled(style) : shown;
        }

        return tiles;
    }

    private static bool IsInRule(GameDefinition game, SpriteDefinition sprite) =>
        game.Interactions.Any(rule => sprite.Lineage.Contains(rule.First) || rule.Seconds.Intersect(sprite.Lineage).Any());

    private static IReadOnlyList<string> Sprites(Level level, char c) => level.Mapping.GetValueOrDefault(c) ?? [];
}
