using static Gvglg.Vgdl.Field;
using static Gvglg.Vgdl.FieldTraits;

namespace Gvglg.Vgdl;

internal static partial class EffectTable
{
    private static void AddSpawning(Table<EffectMeaning> table)
    {
        var made = Sprite("stype", "What is created.", Named | Creates);
        var resource = Sprite("resource", "The resource.", Named);
        var limit = Int("limit", "0", "The amount.");
        Field[] beside =
        [
            Sprite("stype", "What is created.", Required | Creates),
            Flag("stepBack", "Counts from where the second began the tick."),
        ];
        static EffectMeaning Spawns(Arguments rule) => new() { Creates = rule.SpriteNames("stype") };
        static EffectMeaning BySecond(Arguments rule) => Spawns(rule) with { Involves = Party.Second };

        table.Add("cloneSprite", "Creates another sprite of the first's type on it.", _ => new() { Clones = true });
        table.Add("spawn", "Creates a sprite on the first.", Spawns, made);
        table.Add("spawnBehind", "Creates a sprite where the second began the tick, if it has left there.",
            BySecond, made);
        table.Add("spawnAbove", "Creates a sprite a tile above the second.", BySecond, beside);
        table.Add("spawnBelow", "Creates a sprite a tile below the second.", BySecond, beside);
        table.Add("spawnLeft", "Creates a sprite a tile to the left of the second.", BySecond, beside);
        table.Add("spawnRight", "Creates a sprite a tile to the right of the second.", BySecond, beside);
        table.Add("spawnIfHasMore", "Creates a sprite on the first if that holds at least an amount.",
            rule => Spawns(rule) with
            {
                Needs = AtLeast(Party.First, rule),
                Changes = Price(Party.First, rule, rule.Int("spend")),
            },
            made, resource, limit, Int("spend", "0", "What it costs."));
        table.Add("spawnIfHasLess", "Creates a sprite on the first if that holds at most an amount.",
            rule => Spawns(rule) with { Needs = AtMost(Party.First, rule) },
            made, resource, limit);
        table.Add("spawnIfCounterSubTypes",
            "Creates one of two sprites on the first, by a count of sprites and of their kinds.",
            rule => new() { Creates = EitherOutcome(rule), When = Circumstance.Count },
            Sprite("stype", "Created when both counts match.", Named | Creates),
            Sprite("estype", "Created otherwise.", Named | Creates),
            Sprite("stypeCount", "What is counted.", Named),
            Int("limit", "0", "How many there must be."),
            Int("subTypesNum", "-1",
                "Half the number of types in its family, parents included, that must have sprites."));
        table.Add("updateSpawnType",
            "Changes what spawn points create. In a `BomberRandomMissile`'s list it replaces the second's type.",
            rule => new() { Involves = Party.Second, Retools = (rule.Name("spawnPoint"), rule.Name("stype")) },
            Sprite("stype", "What they create from now on.", Named | Creates),
            Sprite("spawnPoint", "The spawn points.", Named));
    }

    private static void AddTransforming(Table<EffectMeaning> table)
    {
        var killSecond = Flag("killSecond", "Also kills the second.");
        var forceOrientation = Flag("forceOrientation", "The new sprite always faces as the old one did.");
        var becomes = Sprite("stype", "What it becomes.", Named | Creates);
        static EffectMeaning Transforms(Arguments rule) =>
            new() { Becomes = rule.SpriteNames("stype"), Kills = SecondIfAsked(rule) };

        table.Add("transformTo", "Replaces the first by a sprite that keeps its resources and health.", Transforms,
            becomes, killSecond, forceOrientation);
        table.Add("transformToAll", "Replaces all sprites of a type.",
            rule => Anywhere with
            {
                ReplacesAll = (rule.Name("stype"), rule.Name("stypeTo")),
                Kills = SecondIfAsked(rule),
            },
            Sprite("stype", "Exactly this type, not its children.", Named),
            Sprite("stypeTo", "What they become.", Named | Creates),
            killSecond,
            forceOrientation);
        table.Add("transformToSingleton", "Replaces the first, and makes it the only one of its new type.",
            rule => OnBoth with
            {
                Becomes = rule.SpriteNames("stype"),
                ReplacesAll = (rule.Name("stype"), rule.Name("stype_other")),
            },
            becomes,
            Sprite("stype_other", "What the others of that type become.", Named | Creates),
            Flag("takeOrientation", "It faces against the second."));
        table.Add("transformToRandomChild", "Replaces the first by a random member of a family.",
            rule => Transforms(rule) with { DrawsMember = true },
            Sprite("stype", "The parent.", Named | Creates), killSecond, forceOrientation);
        table.Add("transformIfCount", "Replaces the first if the number of some sprites lies in a range.",
            rule => Transforms(rule) with
            {
                Involves = Party.Both,
                Becomes = EitherOutcome(rule),
                When = Circumstance.Count,
            },
            becomes,
            Sprite("stypeCount", "What is counted.", Required),
            Int("geq", "0", "The least number."),
            Int("leq", "10000", "The greatest number."),
            Sprite("estype", "What it becomes otherwise.", Creates),
            killSecond,
            forceOrientation);
    }

    private static string[] EitherOutcome(Arguments rule) =>
        [.. rule.SpriteNames("stype"), .. rule.SpriteNames("estype")];
}
