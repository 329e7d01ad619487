namespace Gvglg.Engine;

/// <summary>The types on one side of a collision that can occur in a level, in rule order. A type's tiles come before its other sprites.</summary>
internal sealed class Side
{
    public Side(int[] family, Census census, TileLayer?[] layers)
    {
        Types = Array.FindAll(family, census.CanExist);
        Lists = Array.FindAll(Types, census.IsListed);
        var tiles = new List<TileLayer>();
        foreach (var type in Types)
        {
            if (layers[type] is { } layer)
            {
                tiles.Add(layer);
            }
        }

        Tiles = [.. tiles];
    }

    public int[] Types { get; }

    /// <summary>Those that can have sprites that are not tiles.</summary>
    public int[] Lists { get; }
    public TileLayer[] Tiles { get; }

    /// <summary>The smallest box round all its sprites that are not tiles.</summary>
    public Box Bounds(State state)
    {
        var bounds = Box.Nowhere;
        foreach (var type in Lists)
        {
            foreach (ref var sprite in state.Members(type))
            {
                bounds = bounds.Union(sprite.Box);
            }
        }

        return bounds;
    }

    /// <summary>The cells that its sprites can touch, counting those that touch more than is free.</summary>
    public long CellsUnderGiants(State state)
    {
        var cells = 0L;
        foreach (var type in Lists)
        {
            var each = (long)Math.Min(state.World.Types[type].MostCells, state.Zones.CellCount);
            cells += each > Limits.Free ? each * state.Groups[type].Count : 0;
        }

        return cells;
    }

    /// <summary>The longest side, in pixels, of any of its sprites.</summary>
    public int LargestSide(State state)
    {
        var largest = Tiles.Length > 0 ? state.Block : 1;
        foreach (var type in Lists)
        {
            var box = state.World.Types[type].BoxAt(0, 0, state.Block);
            largest = Math.Max(largest, Math.Max(box.Width, box.Height));
        }

        return largest;
    }
}
