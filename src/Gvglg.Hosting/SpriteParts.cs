using Gvglg.Sdk;

namespace Gvglg.Hosting;

/// <summary>Names in a word or two each part that a sprite can play, where its one role says too little.</summary>
internal static class SpriteParts
{
    public static IReadOnlyList<string> Of(GameDescription game, SpriteData sprite)
    {
        if (sprite.IsAvatar)
        {
            return [];
        }

        var (mechanics, name, forms) = (game.Mechanics, sprite.Name, game.Analyzer.AvatarSprites);
        Deed[] onAvatar = [.. forms.SelectMany(form => mechanics.GetDeedsOn(form, name))];
        Deed[] byAvatar = [.. forms.SelectMany(form => mechanics.GetDeedsOn(name, form))];
        var blocks = forms.Any(form => mechanics.IsBlocked(form, name));
        var shots = mechanics.Weapons.Select(weapon => weapon.Shot).ToHashSet();
        var ammunition = mechanics.Weapons.Select(weapon => weapon.Ammunition).OfType<string>();
        (bool Holds, string Part)[] parts =
        [
            (blocks && mechanics.GetKeys(name).Any(), "gate"),
            (blocks && mechanics.GetRemovers(name).Any(shots.Contains), "breakable"),
            (onAvatar.Any(deed => deed.Becomes.Any(forms.Contains)), "changes the avatar"),
            (onAvatar.Any(deed => deed.Health > 0), "heals"),
            (onAvatar.Any(deed => deed.Moves == Movement.Teleported), "teleports"),
            (onAvatar.Concat(byAvatar).Any(deed => deed.RemovesElsewhere.Except(forms).Any()), "switch"),
            (byAvatar.Any(mechanics.IsPush), "can be pushed"),
            (shots.Contains(name), "weapon"),
            (ammunition.SelectMany(mechanics.GetSources).Any(source => source.Sprite == name), "ammunition"),
        ];
        return [.. parts.Where(part => part.Holds).Select(part => part.Part)];
    }
}
