using static Gvglg.Vgdl.Field;
using static Gvglg.Vgdl.FieldTraits;

namespace Gvglg.Vgdl;

internal static partial class EffectTable
{
    private static void AddBookkeeping(Table<EffectMeaning> table)
    {
        AddResources(table);
        AddHealth(table);
        table.Add("removeScore", "Sets the score of the first, an avatar, to 0.",
            rule => new() { ClearsScore = true, Kills = SecondIfAsked(rule) },
            Sprite("stype", "The avatar, when not the first."), Flag("killSecond", "Also kills the second."));
        table.Add("shieldFrom",
            "For the rest of the tick, turns off an effect in the rules between the first's type and another.",
            rule => new() { ShieldsFrom = rule.Name("stype") },
            Sprite("stype", "The other type.", Named), new("ftype", FieldType.Effect, null, "The effect.", Required));

        // What it means is what its delayed effect means.
        table.Add("addTimer",
            "Applies another effect later, with no sprites. That effect's parameters go on the same line.",
            _ => Anywhere,
            [new("ftype", FieldType.Effect, null, "The effect.", Required), .. TimeFields]);
    }

    private static void AddResources(Table<EffectMeaning> table)
    {
        var killResource = FlagOn("killResource", "The first disappears.");
        static EffectMeaning Collects(Arguments rule) =>
            OnBoth with { Collects = true, Kills = If(rule.Flag("killResource"), Party.First) };

        table.Add("collectResource", "The second collects the first, a `Resource`, up to its limit.",
            rule => Collects(rule) with { When = Circumstance.RoomToGain },
            killResource);
        table.Add("collectResourceIfHeld", "The second collects the first if it holds another resource.",
            rule => Collects(rule) with { Needs = new(Party.Second, rule.Name("heldResource"), rule.Int("value")) },
            Sprite("heldResource", "The other resource.", Required),
            Int("value", "1", "How much of it is needed."),
            killResource);
        table.Add("changeResource", "Changes an amount that the first holds, unless that would pass the limit.",
            rule => OnBoth with
            {
                Changes = new(Party.First, rule.Name("resource"), rule.Int("value")),
                Kills = If(rule.Flag("killResource"), Party.Second),
                When = Circumstance.RoomToGain,
            },
            Sprite("resource", "The resource.", Required),
            Int("value", "1", "The change."),
            Flag("killResource", "Also kills the second."));
    }

    private static void AddHealth(Table<EffectMeaning> table)
    {
        var killSecond = Flag("killSecond", "Also kills the second.");
        var health = Int("value", "1", "How much.");
        static EffectMeaning Heals(Arguments rule) => new() { Health = rule.Int("value"), Kills = SecondIfAsked(rule) };

        table.Add("addHealthPoints", "Heals the first, if that leaves it below its `limitHealthPoints`.",
            rule => Heals(rule) with { When = Circumstance.RoomToGain },
            health, killSecond);
        table.Add("addHealthPointsToMax", "Heals the first, up to its `limitHealthPoints`.", Heals, health, killSecond);
        table.Add("subtractHealthPoints", "Hurts the first, and kills it when its health runs out.",
            rule => new()
            {
                Involves = If(rule.Text("stype") is null, Party.First),
                Health = -rule.Int("value"),
                HealthOf = rule.Text("stype"),
                Kills = If(rule.Text("stype") is null && rule.Int("value") > 0, Party.First),
                When = Circumstance.HealthRunsOut,
            },
            health,
            Int("limit", "0", "It dies at this health or less."),
            Sprite("stype", "Hurts a sprite of this type instead.", Strict),
            new("scoreChangeIfKilled", FieldType.Scores, "0", "Replaces `scoreChange` when it dies."));
    }
}
