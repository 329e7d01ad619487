using Gvglg.Vgdl;

namespace Gvglg.Studio.Games;

/// <summary>The words of VGDL, from the parser's own tables, for the editor to colour and explain.</summary>
internal static class Vocabulary
{
    public static IReadOnlyList<Word> Words { get; } =
    [
        .. new[] { GameTable.Table, SpriteTable.Table, EffectTable.Table, TerminationTable.Table }
            .SelectMany(table => table.Entries.Select(entry => new Word(entry.Name, entry.Description, ParametersOf(entry, table.Common))))
            .DistinctBy(word => word.Name),
    ];

    private static List<Parameter> ParametersOf(Entry entry, Entry common) =>
        [.. entry.Fields.Values.Select(field => new Parameter(field.Name, field.Description, field.Default, common.Fields.ContainsKey(field.Name)))];

    internal sealed record Word(string Name, string Description, List<Parameter> Parameters);

    /// <param name="IsCommon">Every word of the kind takes it.</param>
    internal sealed record Parameter(string Name, string Description, string? Default, bool IsCommon);
}
