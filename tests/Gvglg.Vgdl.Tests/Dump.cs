using System.Text;
using Gvglg.Sdk;

namespace Gvglg.Vgdl.Tests;

/// <summary>All that a game means, as text, so that two games can be compared.</summary>
internal static class Dump
{
    public static string Of(GameDefinition game)
    {
        var text = new StringBuilder($"game {Of(game.Arguments)}\norder {string.Join(' ', game.SpriteOrder)}\n");
        text.AppendJoin("", game.Mapping.Select(pair => $"map {pair.Key} {string.Join(' ', pair.Value)}\n"));
        text.AppendJoin("", game.Sprites.Select(sprite => $"sprite {sprite.Id} {sprite.Name} {sprite.Class} lineage {string.Join(',', sprite.Lineage)} "
            + $"family {string.Join(',', sprite.Family)} singleton {sprite.IsSingleton} {Of(sprite.Arguments)}\n"));
        text.AppendJoin("", game.Interactions.Select(rule => $"rule {Of(rule)}\n"));
        text.AppendJoin("", game.Terminations.Select(end => $"end {end.Kind} {Of(end.Arguments)}\n"));
        return text.ToString();
    }

    public static string Of(Level level) => string.Join('\n', Enumerable.Range(0, level.Height)
        .Select(y => string.Join('|', Enumerable.Range(0, level.Width).Select(x => string.Join('+', level.SpritesAt(x, y))))));

    private static string Of(InteractionDefinition rule) =>
        $"{rule.First} {string.Join(',', rule.Seconds)} {rule.Effect} {Of(rule.Arguments)}{(rule.Delayed is null ? "" : $" then {Of(rule.Delayed)}")}";

    private static string Of(Arguments arguments) => string.Join(' ', arguments.Given.Order().Select(name => $"{name}={arguments.Text(name)}"));
}
