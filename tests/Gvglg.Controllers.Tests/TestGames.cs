using Gvglg.Games;
using Gvglg.Sdk;
using Gvglg.Vgdl;

namespace Gvglg.Controllers.Tests;

internal static class TestGames
{
    /// <summary>Take the key (k) to the door (d), past spikes (x) and wandering bats (b).</summary>
    public const string Vault = """
        BasicGame
            SpriteSet
                door > Immovable
                key > Resource limit=1
                spike > Immovable
                coin > Immovable
                bat > RandomNPC
            LevelMapping
                d > door
                k > key
                x > spike
                c > coin
                b > bat
            InteractionSet
                avatar wall > stepBack
                bat wall door > stepBack
                avatar spike bat > killSprite
                key avatar > collectResource scoreChange=1
                coin avatar > killSprite scoreChange=1
                door avatar > killIfOtherHasMore resource=key limit=1
            TerminationSet
                SpriteCounter stype=door win=True
                SpriteCounter stype=avatar win=False
        """;

    /// <summary>Push every crate (c) into a pit (p).</summary>
    public const string Pits = """
        BasicGame
            SpriteSet
                pit > Immovable
                crate > Passive
            LevelMapping
                p > pit
                c > crate
            InteractionSet
                avatar wall > stepBack
                crate avatar > bounceForward
                crate wall crate > undoAll
                crate pit > killSprite
            TerminationSet
                SpriteCounter stype=crate win=True
        """;

    /// <summary>Dodge rolling rocks (r) for 60 ticks.</summary>
    public const string Rocks = """
        BasicGame
            SpriteSet
                rock > Missile orientation=LEFT
            LevelMapping
                r > rock
            InteractionSet
                avatar wall > stepBack
                rock wall > reverseDirection
                avatar rock > killSprite
            TerminationSet
                SpriteCounter stype=avatar win=False
                Timeout limit=60 win=True
        """;

    public static StateObservation Start(string game, params string[] rows)
    {
        var definition = GameDefinition.Parse(game, "game");
        return new CompiledGame(definition).Start(Level.FromRows(definition, rows), 0);
    }

    public static StateObservation Bundled(string name, int level = 0)
    {
        var definition = GameDefinition.Parse(BundledGames.GameText(name), name);
        return new CompiledGame(definition).Start(Level.Parse(definition, BundledGames.LevelTexts(name)[level]), 0);
    }

    public static StateObservation Corpus(string name, int level)
    {
        var definition = GameDefinition.Load(Reference.PathOf("corpus", "gridphysics", $"{name}.txt"));
        return new CompiledGame(definition).Start(Level.Load(definition, Reference.PathOf("corpus", "gridphysics", $"{name}_lvl{level}.txt")), 0);
    }
}
