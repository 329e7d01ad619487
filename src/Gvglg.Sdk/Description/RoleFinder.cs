namespace Gvglg.Sdk;

/// <summary>Works out each sprite's role from the rules between it and the forms of the avatar.</summary>
internal sealed class RoleFinder
{
    private readonly GameDescription game;
    private readonly HashSet<string> avatars;
    private readonly HashSet<string> deadly = [];
    private readonly HashSet<string> destroyed = [];
    private readonly HashSet<string> blocking = [];
    private readonly HashSet<string> doingMore = [];

    public RoleFinder(GameDescription game, IEnumerable<string> avatarForms)
    {
        this.game = game;
        avatars = [.. avatarForms];
        foreach (var deed in game.Mechanics.Deeds)
        {
            var killsFromAfar = deed.KillsElsewhere.Any(avatars.Contains);
            var (killsFirst, killsSecond) = (deed.Kills.HasFlag(Party.First), deed.Kills.HasFlag(Party.Second));
            if (deed.Firsts.Any(avatars.Contains) && !OnlyChangesForm(deed))
            {
                var killsAvatar = killsFromAfar || killsFirst || TurnsAvatarIntoLoss(deed);
                Note(deed.Seconds, killsAvatar, dies: killsSecond, deed.Blocks.HasFlag(Party.First));
            }

            if (deed.Seconds.Any(avatars.Contains))
            {
                Note(deed.Firsts, killsFromAfar || killsSecond, dies: killsFirst, deed.Blocks.HasFlag(Party.Second));
            }
        }
    }

    public SpriteRole RoleOf(SpriteData sprite) =>
        sprite.IsAvatar ? SpriteRole.Avatar
        : IsOrSpawnsDeadly(sprite.Name) ? SpriteRole.Harmful
        : blocking.Contains(sprite.Name) && !doingMore.Contains(sprite.Name) ? SpriteRole.Solid
        : destroyed.Contains(sprite.Name) ? SpriteRole.Collectible
        : SpriteRole.Other;

    private bool IsOrSpawnsDeadly(string sprite) =>
        Offspring.Reach(sprite, name => game.Mechanics.Offspring.Spawns[name])
            .Exists(name => deadly.Contains(name) && !avatars.Contains(name));

    private void Note(IReadOnlyList<string> sprites, bool killsAvatar, bool dies, bool blocks)
    {
        (blocks ? blocking : doingMore).UnionWith(sprites);
        deadly.UnionWith(killsAvatar ? sprites : []);
        destroyed.UnionWith(dies ? sprites : []);
    }

    // A wall that lands a flying avatar, and stops a walking one, is still just a wall.
    private bool OnlyChangesForm(Deed deed) => deed.Becomes.Count > 0 && deed.Kills == Party.None
        && deed.Becomes.All(avatars.Contains) && !TurnsAvatarIntoLoss(deed);

    // Some games mark both death and victory by what the avatar turns into.
    private bool TurnsAvatarIntoLoss(Deed deed) => deed.Becomes.Any(form =>
    {
        var ending = game.GetTerminationConditions()
            .FirstOrDefault(termination => termination.IsCounter && termination.Holds(name => name == form ? 1 : 0) && !termination.Holds(_ => 0));
        return ending is null ? !avatars.Overlaps(game.Mechanics.GetForms(form)) : !ending.Wins.Contains(true);
    });
}
