namespace Gvglg.Sdk;

/// <summary>Works out each sprite's role from the rules between it and the forms of the avatar.</summary>
internal sealed class RoleFinder
{
    private readonly GameDescription game;
    private readonly Offspring offspring;
    private readonly HashSet<string> avatars;
    private readonly HashSet<string> deadly = [];
    private readonly HashSet<string> destroyed = [];
    private readonly HashSet<string> blocking = [];
    private readonly HashSet<string> doingMore = [];

    public RoleFinder(GameDescription game, Offspring offspring, IEnumerable<string> avatarForms)
    {
        this.game = game;
        this.offspring = offspring;
        avatars = [.. avatarForms];
        foreach (var rule in game.Interactions)
        {
            var effect = rule.Delayed ?? rule;
            var killsFromAfar = effect.KillsElsewhere is { } victim && game.GetSprite(victim).Descendants.Prepend(victim).Any(avatars.Contains);
            if (rule.FirstSprites.Any(avatars.Contains) && !OnlyChangesForm(effect))
            {
                var killsAvatar = killsFromAfar || effect.KillsFirst || TurnsAvatarIntoLoss(effect);
                Note(rule.SecondSprites, killsAvatar, dies: effect.KillsSecond, effect.Blocks);
            }

            if (rule.SecondSprites.Any(avatars.Contains))
            {
                // Of the effects on the other sprite, only undoing the whole tick holds the avatar back.
                Note(rule.FirstSprites, killsAvatar: killsFromAfar || effect.KillsSecond, dies: effect.KillsFirst, effect.Effect == Vgdl.EffectKind.UndoAll);
            }
        }
    }

    public SpriteRole RoleOf(SpriteData sprite) =>
        sprite.IsAvatar ? SpriteRole.Avatar
        : Offspring.Reach(sprite.Name, offspring.Spawns).Any(name => deadly.Contains(name) && !avatars.Contains(name)) ? SpriteRole.Harmful
        : blocking.Contains(sprite.Name) && !doingMore.Contains(sprite.Name) ? SpriteRole.Solid
        : destroyed.Contains(sprite.Name) ? SpriteRole.Collectible
        : SpriteRole.Other;

    private void Note(IReadOnlyList<string> sprites, bool killsAvatar, bool dies, bool blocks)
    {
        (blocks ? blocking : doingMore).UnionWith(sprites);
        deadly.UnionWith(killsAvatar ? sprites : []);
        destroyed.UnionWith(dies ? sprites : []);
    }

    // A wall that lands a flying avatar, and stops a walking one, is still just a wall.
    private bool OnlyChangesForm(InteractionData effect) => offspring.FormsGivenBy(effect).Any() && !effect.KillsSecond
        && offspring.FormsGivenBy(effect).All(avatars.Contains) && !TurnsAvatarIntoLoss(effect);

    // Some games mark both death and victory by what the avatar turns into.
    private bool TurnsAvatarIntoLoss(InteractionData effect) => offspring.FormsGivenBy(effect).Any(form =>
    {
        var ending = game.GetTerminationConditions()
            .FirstOrDefault(termination => termination.IsCounter && termination.Holds(name => name == form ? 1 : 0) && !termination.Holds(_ => 0));
        return ending is null ? !Offspring.Reach(form, offspring.Becomes).Overlaps(avatars) : !ending.Wins.Contains(true);
    });
}
