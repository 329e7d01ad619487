using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests.Meaning;

/// <summary>Plays every effect in many scenes, and compares what it changed with what the model says of it.</summary>
internal sealed class EffectDeclarationTests
{
    private static readonly string[] EffectNames = [.. EffectTable.Table.Names];

    [TestCaseSource(nameof(EffectNames))]
    public void AnEffectDoesAllThatItDeclaresAndNothingElse(string effect)
    {
        using var all = Assert.EnterMultipleScope();
        foreach (var rule in RulesFor(effect))
        {
            HashSet<Change> declared = [], seen = [];
            foreach (var scene in Scene.All)
            {
                var game = scene.Game(rule);
                var allowed = game.Mechanics.Deeds.Where(deed => deed.Rule.Index == Scene.RuleIndex)
                    .Where(scene.Meets).SelectMany(deed => Declared(deed, scene)).ToHashSet();
                var changes = scene.ChangesBy(game);

                // Whatever moves the first away from the trap spares it too.
                var escapes = changes.Contains(Scene.Spared) && allowed.Contains(new("moved", "first"));
                Assert.That(escapes ? [] : changes, Is.SubsetOf(allowed), $"'{rule}' in {scene}");
                declared.UnionWith(allowed);
                seen.UnionWith(changes);
            }

            Assert.That(seen, Is.Not.Empty, $"'{rule}' did nothing in any scene");
            Assert.That(declared.Except(seen), Is.Empty, $"'{rule}' never did all that it declares");
        }
    }

    /// <summary>The effect with its sprites and amounts, and again with each of its flags the other way.</summary>
    private static IEnumerable<string> RulesFor(string effect)
    {
        var fields = EffectTable.Table.Entries[EffectTable.Table.NumberOf(effect)].OwnFields;
        var values = fields.Select(field => (field.Name, Value: ValueOf(effect, field)))
            .Where(it => it.Value is not null);
        var plain = $"{effect} {string.Join(' ', values.Select(it => $"{it.Name}={it.Value}"))}";
        return fields.Where(field => field.Type == FieldType.Flag)
            .Select(flag => $"{plain} {flag.Name}={(flag.Default == "True" ? "False" : "True")}")
            .Concat(effect == "subtractHealthPoints" ? [$"{plain} stype=bystander"] : [])
            .Prepend(plain);
    }

    private static string? ValueOf(string effect, Field field) => (effect, field.Name) switch
    {
        ("addTimer", "ftype") => "killAll stype=bystander",
        ("addTimer", "timer") => "1",
        ("shieldFrom", "ftype") => "killSprite",
        ("shieldFrom", "stype") => "trap",
        ("transformToRandomChild", "stype") => "family",
        ("transformToSingleton", "stype") => "bystander",
        ("subtractHealthPoints" or "removeScore", "stype") => null,
        ("spawnIfCounterSubTypes", "subTypesNum") => "0",
        (_, "resource" or "heldResource") => "coin",
        (_, "stypeCount") => "trap",
        (_, "spawnPoint") => "nest",
        (_, "estype" or "stype_other") => "sister",
        (_, "stype" or "stypeTo") => field.Is(FieldTraits.Creates) ? "product" : "bystander",
        (_, "limit" or "geq" or "spend") => "1",
        _ => null,
    };

    private static IEnumerable<Change> Declared(Deed deed, Scene scene)
    {
        var meaning = (deed.Rule.Delayed ?? deed.Rule).Meaning;
        var canBeStranded = deed.Moves == Movement.Teleported;
        (bool Holds, Change Change)[] changes =
        [
            (deed.RemovesFirst || canBeStranded, new("gone", "first")),
            (deed.Kills.HasFlag(Party.Second), new("gone", "second")),
            (deed.Clones, new("made", "first")),
            (deed.Health != 0 && meaning.HealthOf is null, new($"health {deed.Health}", "first")),
            (deed.Moves != Movement.None || deed.Blocks.HasFlag(Party.First), new("moved", "first")),
            (deed.Blocks.HasFlag(Party.Second), new("moved", "second")),
            (meaning.BlocksAll || meaning.PacesAll is not null, new("moved", "bystander")),
            (meaning.ClearsScore, new("score", "first")),
            (deed.ShieldsFrom is not null, Scene.Spared),
        ];
        var stock = deed.GetResourceChange("first");
        return
        [
            .. changes.Where(change => change.Holds).Select(change => change.Change),
            .. deed.RemovesElsewhere.Select(name => new Change("gone", name)),
            .. deed.Products.Append(meaning.Retools?.Product).OfType<string>().Select(name => new Change("made", name)),
            .. stock is null || !scene.IsAvatar(stock.Holder)
                ? Array.Empty<Change>()
                : [new($"{stock.Resource} {stock.Amount}", stock.Holder == Party.First ? "first" : "second")],
        ];
    }
}
