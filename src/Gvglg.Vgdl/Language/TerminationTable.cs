using static Gvglg.Vgdl.Field;
using static Gvglg.Vgdl.FieldTraits;

namespace Gvglg.Vgdl;

/// <summary>Every termination, in the order of <see cref="TerminationKind"/>.</summary>
internal static class TerminationTable
{
    public static Table<TerminationMeaning> Table { get; } = Build();

    private static Table<TerminationMeaning> Build()
    {
        var table = new Table<TerminationMeaning>("termination", new Entry("every termination", null, "", "",
            new Field("win", FieldType.Flags, null, "Who wins. A player without a value loses."),
            Int("limit", "0", "The number that is compared with."),
            Flag("count_score", "The highest score wins instead; nobody does if all are 0.")));
        var counted = Sprite("stype", "What is counted.", Required | Strict);
        var first = Sprite("stype1", "What is counted.", Strict);
        Field[] several = [first, Sprite("stype2", "Also counted.", Strict), Sprite("stype3", "Also counted.", Strict)];
        table.Add("SpriteCounter", "Ends the game when there are at most `limit` sprites of a type.",
            _ => new(Comparison.AtMost), counted);
        table.Add("SpriteCounterMore", "Ends the game when there are at least `limit` sprites of a type.",
            _ => new(Comparison.AtLeast), counted);
        table.Add("MultiSpriteCounter", "Ends the game when up to three types have exactly `limit` sprites between them.",
            end => new(end.Flag("min") ? Comparison.AtLeast : Comparison.Exactly),
            [.. several, Flag("min", "More than `limit` also ends it.")]);
        table.Add("MultiSpriteCounterSubTypes", "Ends the game when a type has exactly `limit` sprites, of a given number of kinds.",
            end => new(Comparison.Exactly, Kinds: end.Int("subTypesNum")),
            first, Int("subTypesNum", "-1", "How many types in its family, parents included, must have sprites."));
        table.Add("StopCounter", "Ends nothing, but holds back the other counting terminations while its types have exactly `limit` sprites.",
            end => new(end.Flag("min") ? Comparison.Above : Comparison.Exactly, HoldsOff: true),
            [.. several, Flag("min", "Holds them back while there are more than `limit` instead.")]);
        table.Add("Timeout",
            "Ends the game at tick `limit`. The first tick is 0, so it allows `limit` + 1 moves, as in Java.",
            _ => new(Comparison.Time),
            Flag("use_counter", "The game's counters decide who wins."),
            Flag("compare", "With `use_counter`: the second player wins if all counters are equal, else the first."),
            new("limits", FieldType.Counts, "0", "With `use_counter` and without `compare`: the value that each counter must have."));
        return table;
    }
}
