using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Levels;

/// <summary>A level to and from its text, even if its game has errors or does not suit it.</summary>
internal sealed class LevelFiles(Workshop shop)
{
    private const int BlankWidth = 15, BlankHeight = 10;

    public void Map(StudioApi api)
    {
        api.Quick<OpenedFile>("level/read", (file, _) => Read(file));
        api.Quick<Saving>("level/write", (file, _) => new { Text = Write(file) });
        api.Quick<GameText>("level/blank", (game, _) => Blank(shop.Kit(game).Description));
    }

    /// <summary>An empty room. Its border is the game's own character, even one with no floor under it.</summary>
    private static LevelData Blank(GameDescription game)
    {
        var (draft, stacks) = (new LevelDraft(game, BlankWidth, BlankHeight), game.Definition.Mapping.Values.ToList());
        IEnumerable<string> Figures(IReadOnlyList<string> stack) => stack.Where(s => !game.Analyzer.IsBackground(s));
        foreach (var tile in Enumerable.Range(0, BlankWidth * BlankHeight).Except(draft.InnerTiles))
        {
            draft[tile] = stacks.Find(draft[tile].SequenceEqual)
                ?? stacks.Find(stack => Figures(stack).SequenceEqual(Figures(draft[tile])))
                ?? draft[tile];
        }

        return LevelData.Of(draft.ToLevel());
    }

    private object Read(OpenedFile file)
    {
        var text = LevelReader.Split(file.Text, file.Name);
        LevelData.RequireRoom(text.Rows[0].Length, text.Rows.Length);
        var faults = SoundGame(file.Game) is { } game ? text.FaultsIn(game) : [];
        return new { Level = LevelData.Of(text), Warnings = faults.Select(fault => fault.ToString()).ToList() };
    }

    internal string Write(Saving file)
    {
        var level = file.Level.Checked();
        var old = file.Original is null ? null : LevelReader.Split(file.Original, "level").Mapping;
        var mapping = level.Mapping is null && old is null
            ? null
            : level.WholeMapping(old, SoundGame(file.Game)?.Mapping);

        // Java cannot read a mapping of '>', so a new one takes another character.
        var needsRespelling = old is null && mapping?.GetValueOrDefault('>') is [_, ..];
        return (needsRespelling ? null : LevelWriter.Write(level.Rows, mapping, file.Original))
            ?? level.Read(shop.Kit(file.Game)).ToString();
    }

    private GameDefinition? SoundGame(GameText game)
    {
        try
        {
            return shop.Kit(game).Description.Definition;
        }
        catch (VgdlException)
        {
            return null;
        }
    }

    private sealed record OpenedFile(GameText Game, string Name, string Text);

    /// <param name="Original">The text of the file that the level was opened from.</param>
    internal sealed record Saving(GameText Game, LevelData Level, string? Original = null);
}
