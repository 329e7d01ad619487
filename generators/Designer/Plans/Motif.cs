namespace Gvglg.Generators.Designing;

/// <summary>A way to lay out the tiles of one kind.</summary>
internal enum Motif
{
    /// <summary>A full row of a crossing.</summary>
    Lane,

    /// <summary>Evenly spaced along the side that it moves or fires away from.</summary>
    Edge,

    /// <summary>Evenly spaced along the avatar's side.</summary>
    Home,

    /// <summary>At the end of a long walk from the start and from all else that is so placed.</summary>
    Far,

    /// <summary>Across the only way to what was last placed far.</summary>
    Gate,

    /// <summary>A teleport into a place that is walled off.</summary>
    Warp,

    /// <summary>Close to the start.</summary>
    Near,

    /// <summary>In the middle of the level.</summary>
    Centre,

    /// <summary>With room to be pushed.</summary>
    Pieces,

    /// <summary>Where it has a long line to move or fire along, across the avatar's way.</summary>
    Crossfire,

    /// <summary>In line with the start or a ward, as far off as can be.</summary>
    Aimed,

    /// <summary>On the line that something else moves or fires along.</summary>
    Downstream,

    /// <summary>Before an obstacle, facing over it.</summary>
    Launch,

    /// <summary>In ranks, on the side that dangers come from.</summary>
    Ranks,

    /// <summary>In blocks before the avatar's side.</summary>
    Bunkers,
    Blocks,
    Rings,
    Runs,

    /// <summary>In nooks and the middles of rooms.</summary>
    Spots,

    /// <summary>Round what the avatar must fetch, and along its way.</summary>
    Guards,

    /// <summary>As far from the start and the wards as can be.</summary>
    Lair,

    /// <summary>A few steps from something else that the end of the game depends on.</summary>
    Beside,

    /// <summary>Anywhere: the last resort for what the rules do not explain.</summary>
    Loose,

    /// <summary>On all ground that is left.</summary>
    Fill,
}
