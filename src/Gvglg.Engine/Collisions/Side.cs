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

    public int CountListed(State state)
    {
        var count = 0;
        foreach (var type in Lists)
        {
            count += state.Groups[type].Count;
        }

        return count;
    }
}
