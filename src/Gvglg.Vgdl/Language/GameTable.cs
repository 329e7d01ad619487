using static Gvglg.Vgdl.Field;

namespace Gvglg.Vgdl;

/// <summary>What the first line of a game can say.</summary>
internal static class GameTable
{
    public static Table Table { get; } = Build();

    private static Table Build()
    {
        var table = new Table("game class", new Entry("every game", null, "", "",
            Int("no_players", "1", "1 or 2."),
            Int("no_counters", "0", "How many counters the rules can add to."),
            Int("square_size", "-1", "Pixels a tile. With -1 it is 800 divided by the level's longer side, and at least 2."),
            Sprites("obs", "The obstacles of sprites that follow paths."),
            new("key_handler", FieldType.Text, null, "`Pulse` makes a held key count once. No effect on controllers.")));
        table.Add("BasicGame", "A game.");
        table.Add("GameSpace", "A game with a `ParameterSet`.");
        return table;
    }
}
