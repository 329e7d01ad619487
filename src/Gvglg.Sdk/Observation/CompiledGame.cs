using Gvglg.Engine;
using Gvglg.Vgdl;

namespace Gvglg.Sdk;

/// <summary>A game ready to be played. Compile it once; it is immutable and safe to share between threads.</summary>
public sealed class CompiledGame
{
    /// <summary>Compiles a game's checked description.</summary>
    public CompiledGame(GameDefinition definition)
    {
        Rules = new Rulebook(definition);
        Categories = Array.ConvertAll(Rules.Types, type => type.IsConcrete ? SpriteData.CategoryOf(type.Definition) : SpriteCategory.Movable);
        // Parents have no place in the order, but a level may place one.
        DrawingOrder = [.. Enumerable.Range(0, Categories.Length).Except(definition.SpriteOrder), .. definition.SpriteOrder.Distinct()];
    }

    /// <summary>What was compiled.</summary>
    public GameDefinition Definition => Rules.Definition;

    internal Rulebook Rules { get; }
    internal SpriteCategory[] Categories { get; }
    internal int[] DrawingOrder { get; }

    /// <summary>The start of a level, with the dice that Java GVGAI has under this seed.</summary>
    /// <remarks>This compiles the level. To play it again, <see cref="StateObservation.Restart"/> is far cheaper.</remarks>
    public StateObservation Start(Level level, int seed)
    {
        var start = new StateObservation(this, new State(new World(Rules, level)));
        start.Restart(seed);
        return start;
    }
}
