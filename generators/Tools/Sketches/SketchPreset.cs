using Gvglg.Evaluation.Maps;

namespace Gvglg.Generators.Sketches;

/// <summary>A scheme of Liapis, Yannakakis and Togelius (2013). The objectives are the paper's; the sizes and tile counts are ours.</summary>
public sealed record SketchPreset
{
    private const string WholeStrategy = "Fs(B,R) + Fa(B) + Fe(B)";
    private const string WholeDungeon = "Fs(E,T) + Fa(XE) + Fe(X)";

    internal SketchPreset(string name, string summary, MapStyle style, SketchScheme scheme) => (Name, Summary, Style, Scheme) = (name, summary, style, scheme);

    /// <summary>The paper's figure.</summary>
    public string Name { get; }

    /// <summary>What the objective asks for.</summary>
    public string Summary { get; }

    /// <summary>The kind of map that the sketch stands for.</summary>
    public MapStyle Style { get; }

    /// <summary>What is evolved.</summary>
    public SketchScheme Scheme { get; init; }

    /// <summary>
    /// Strategy maps have bases (B) and resources (R); dungeons exits (X), enemies (E) and treasures (T); the shooter has spawn points (P),
    /// weapons (W) and healing packs (H).
    /// </summary>
    public static IReadOnlyList<SketchPreset> All { get; } =
    [
        Of("3a", "safe resources", MapStyle.Strategy, 8, 8, "B=4,R=8", "Fs(B,R)"),
        Of("3b", "safe areas", MapStyle.Strategy, 8, 8, "B=2,R=4-8", "Fa(B)"),
        Of("3c", "bases that are hard to find", MapStyle.Strategy, 8, 8, "B=2,R=4-8", "Fe(B)"),
        Of("3d", "slow, defensive play", MapStyle.Strategy, 8, 8, "B=2,R=4-8", WholeStrategy),
        Of("3e", "contested resources", MapStyle.Strategy, 8, 8, "B=2,R=4-8", "-fs(B,R) + bs(B,R) + Fa(B) + Fe(B)"),
        Of("3f", "fair, scattered resources", MapStyle.Strategy, 8, 8, "B=2,R=4-8", "bs(B,R) + Fe(B) + fa(R)"),
        Of("3g", "resources with room round them", MapStyle.Strategy, 8, 8, "B=2,R=4-8", "Fs(B,R) + Fa(R)"),
        Of("3h", "room round everything", MapStyle.Strategy, 8, 8, "B=2,R=4-8", "bs(B,R) + Fa(RB)"),
        Of("3i", "four distant, well-supplied bases", MapStyle.Strategy, 12, 12, "B=4,R=8-12", "Fs(B,R) + Fe(B)"),
        Of("3j", "defensive play for four", MapStyle.Strategy, 16, 16, "B=4,R=8-16", WholeStrategy),
        Of("5a", "guarded treasures", MapStyle.Dungeon, 8, 8, "X=2,E=4,T=8", "Fs(E,T)"),
        Of("5b", "enemies apart from each other and the exits", MapStyle.Dungeon, 8, 8, "X=2,E=4,T=4-6", "Fa(XE)"),
        Of("5c", "a winding way to the exit", MapStyle.Dungeon, 8, 8, "X=2,E=4,T=4-6", "Fe(X)"),
        Of("5d", "a small dungeon", MapStyle.Dungeon, 8, 8, "X=2,E=4,T=4-6", WholeDungeon),
        Of("5e", "a larger dungeon", MapStyle.Dungeon, 12, 12, "X=2,E=6-8,T=6-10", WholeDungeon),
        Of("5f", "a large dungeon with three exits", MapStyle.Dungeon, 16, 16, "X=3,E=8-12,T=10-14", WholeDungeon),
        Of("6", "a shooter for two teams", MapStyle.Shooter, 12, 12, "P=2,W=4,H=4", "Fa(PH) + Fe(PW)"),
    ];

    /// <summary>The preset of that name, if there is one.</summary>
    public static SketchPreset? Find(string name) => All.FirstOrDefault(preset => preset.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static SketchPreset Of(string name, string summary, MapStyle style, int width, int height, string tiles, string objective) =>
        new(name, summary, style, new SketchScheme(width, height, TileCount.ParseList(tiles), SketchObjective.Parse(objective)));
}
