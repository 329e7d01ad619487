using Gvglg.Evaluation.Maps;
using Gvglg.Vgdl;

namespace Gvglg.Generators.Sketches;

/// <summary>The look of a detailed map.</summary>
public enum MapStyle
{
    /// <summary>Open ground between ragged rocks, grown by a cellular automaton.</summary>
    Strategy,

    /// <summary>Rooms joined by narrow corridors.</summary>
    Dungeon,

    /// <summary>Halls with cover, joined by wide corridors.</summary>
    Shooter,
}

/// <summary>Turns each tile of a sketch into a block of tiles. The blocks' centres are connected exactly where the sketch's tiles are.</summary>
public static class DetailedMap
{
    /// <summary>The smallest block that leaves room for any detail.</summary>
    public static int MinScale => 3;

    /// <summary>The detailed map, with each special tile at the centre of its block.</summary>
    /// <param name="sketch">What to elaborate.</param>
    /// <param name="style">The look.</param>
    /// <param name="scale">The side of a block.</param>
    /// <param name="seed">Decides the details.</param>
    /// <exception cref="InputException">The scale is too small, or the map would be too large.</exception>
    public static Sketch Of(Sketch sketch, MapStyle style, int scale, int seed)
    {
        if (scale < MinScale || (long)scale * Math.Max(sketch.Width, sketch.Height) > Sketch.MaxSide)
        {
            throw new InputException(
                $"{sketch.Width} by {sketch.Height} tiles need a scale of at least {MinScale} that keeps them within {Sketch.MaxSide} a side, not {scale}.");
        }

        var plan = TileSheet.Of(sketch);
        var random = new Random(seed);
        var map = style == MapStyle.Strategy ? new Caves(plan, scale, random).Grow() : new Rooms(plan, scale, random).Dig(style);
        foreach (var (x, y) in plan.Positions)
        {
            map[x * scale + scale / 2, y * scale + scale / 2] = plan[x, y];
        }

        return map.ToSketch();
    }
}
