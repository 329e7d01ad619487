namespace Gvglg.Engine;

/// <summary>Sets a level up for its first tick.</summary>
internal static class FirstState
{
    // Room for the first few spawns of a type, so that most rollouts never have to make any.
    private const int SpareSlots = 2;

    public static State Build(World world, Placements placed, Census census)
    {
        var state = new State(world);
        state.Now.Tick = -1;
        state.Now.Players[0].Avatar = state.Now.Players[1].Avatar = Handle.None;
        foreach (var type in world.Plan.Types)
        {
            var tiles = 0;
            if (world.Plan.Roles[type.Id].Layer is { } layer)
            {
                tiles = placed.CellsOf(type.Id).Count;
                state.LayTiles(layer, tiles);
            }

            if (census.IsListed(type.Id))
            {
                state.Grow(type.Id, placed.CellsOf(type.Id).Count - tiles + (census.IsMade(type.Id) ? SpareSlots : 0));
            }
        }

        SpawnPlaced(state, placed);
        SeatPlayers(state);
        foreach (var (clock, tick) in world.Plan.Rules.Interactions.Clocks)
        {
            clock.Set(state, tick - state.Now.Tick);
        }

        // Tiles that overlap from the start have moved nothing, so every check runs once.
        state.Now.PendingChecks = ulong.MaxValue;
        state.Now.CountsChanged = true;
        return state;
    }

    /// <summary>The obstacles are the visible sprites, of exactly the types in <c>obs</c>, that the level places.</summary>
    public static PathTable MapPaths(State start, Placements placed)
    {
        var (world, level) = (start.World, start.World.Level);
        var blocked = new bool[level.Width * level.Height];
        foreach (var type in world.Plan.Rules.Definition.Arguments.Sprites("obs"))
        {
            foreach (var cell in type >= 0 && !world.Plan.Types[type].IsHiddenFrom(0) ? placed.CellsOf(type) : [])
            {
                blocked[(cell / world.Zones.Stride - 1) * level.Width + cell % world.Zones.Stride - 1] = true;
            }
        }

        // Java takes an avatar with three actions as a sign that everything moves sideways.
        var avatar = start.Now.Players[0].Avatar;
        var isHorizontalOnly = avatar.Exists && start.TypeOf(avatar).Control!.ActionsWithNil.Count(action => action != GameAction.Nil) == 3;
        return new PathTable(level.Width, level.Height, world.Zones.Block, blocked, isHorizontalOnly);
    }

    private static void SpawnPlaced(State state, Placements placed)
    {
        var avatars = 0;
        foreach (var (type, cell) in placed.All)
        {
            var isTile = state.Plan.Roles[type].Layer is not null;
            var sprite = isTile ? Handle.None : state.Spawn(type, state.Zones.BoxOf(cell));
            if (sprite.Exists && state.TypeOf(sprite).IsAvatar && ++avatars > state.Rules.Players)
            {
                state.Remove(sprite);
            }
        }

        state.Sweep();
    }

    /// <summary>Players are seated in the order of their avatars' types and, within a type, from the last placed to the first.</summary>
    private static void SeatPlayers(State state)
    {
        var player = 0;
        foreach (var type in state.Rules.Definition.SpriteOrder.Distinct())
        {
            for (var index = state.GroupOf(type).Count - 1; index >= 0 && state.Plan.Types[type].IsAvatar; index--)
            {
                state.Possess(player++, new Handle(type, index));
            }
        }
    }
}
