using static Gvglg.Vgdl.Field;
using static Gvglg.Vgdl.FieldTraits;

namespace Gvglg.Vgdl;

/// <summary>Every effect, in the order of <see cref="EffectKind"/>. "The first" and "the second" are the two sprites of the rule.</summary>
internal static class EffectTable
{
    private const FieldTraits Named = Required | Strict;

    /// <summary>What a <c>TIME</c> rule has besides its effect's fields.</summary>
    public static Field[] TimeFields { get; } =
    [
        Int("timer", "-1", "Ticks until it fires, and between repeats."),
        Int("nextExecution", "-1", "With -1 a `TIME` rule first fires at tick 0; with any other value, at tick `timer`."),
        Flag("repeating", "It fires again every `timer` ticks."),
    ];

    public static Table Table { get; } = Build();

    public static Entry Of(EffectKind effect) => Table.Entries[(int)effect];

    private static Table Build()
    {
        var table = new Table("effect", Common());
        AddMotion(table);
        AddKilling(table);
        AddCreation(table);
        AddBookkeeping(table);
        return table;
    }

    private static Entry Common() => new("every effect", null, "", "",
        new("scoreChange", FieldType.Scores, "0", "Added to the score. An effect with a condition mostly scores only when that holds."),
        new("counter", FieldType.Counts, "0", "Added to the game's counters."),
        new("counterElse", FieldType.Counts, "0", "Also added to the counters; by `transformIfCount`, only when it uses `estype`."),
        Number("prob", "1", "The chance that it happens. Only `attractGaze`, and `spawn` and its variants other than `spawnIfCounterSubTypes`, use it."),
        Int("repeat", "1", "How often a rule between two sprites is applied in a tick."),
        FlagOn("enabled", "False turns the rule off."),
        FlagOn("applyScore", "False turns `scoreChange` off, for effects without a condition."),
        FlagOn("count", "False turns `counter` off."),
        FlagOn("countElse", "False turns `counterElse` off."));

    private static void AddMotion(Table table)
    {
        var all = Sprite("stype", "The sprites that change.", Named);
        table.Add("stepBack", "Puts the first back where it began the tick.", Flag("pixelPerfect", "Puts it against the second instead."));
        table.Add("undoAll", "Puts every sprite back where it began the tick.", Sprites("notStype", "Types that stay."));
        table.Add("turnAround", "Puts the first back, moves it down twice and reverses it.");
        table.Add("reverseDirection", "Reverses the first.");
        table.Add("flipDirection", "Gives the first a random direction.");
        table.Add("wrapAround", "Moves the first to the edge behind it.", Number("offset", "0", "How far from that edge, in its own size."));
        table.Add("teleportToExit", "Moves the first to a random exit of the second, a `Portal`; kills it if there is none.");
        table.Add("bounceForward", "Pushes the first the way that the second moved.");
        table.Add("pullWithIt", "Carries the first along with the second, once a tick.", Flag("pixelPerfect", "Puts it exactly on the second."));
        table.Add("attractGaze", "Turns the first the way that the second faces.", Flag("align", "Also puts it in the second's row or column."));
        table.Add("align", "Puts the first exactly on the second.", FlagOn("orient", "Also turns it the way that the second faces."));
        table.Add("wallStop", "Stops the first against the second, and lets it slide along.");
        table.Add("wallBounce", "Reflects the first off the second.");
        table.Add("wallReverse", "Reverses the first's sideways motion at a wall, and ends its fall on a floor.");
        table.Add("bounceDirection", "Reflects the first as a paddle does: the further from the middle, the wider.",
            Number("maxBounceAngleDeg", "60", "The angle at the paddle's end, in degrees."));
        table.Add("halfSpeed", "Halves the first's speed.");
        table.Add("waterPhysics", "Sets the first's gravity to 0.2.");
        table.Add("setSpeedForAll", "Sets the speed of all sprites of a type.", all, Number("value", "0", "The new speed."));
        table.Add("increaseSpeedToAll", "Speeds up all sprites of a type.", all, Number("value", "0.1", "By how much."));
        table.Add("decreaseSpeedToAll", "Slows all sprites of a type, to 0 at most.", all, Number("value", "0.1", "By how much."));
    }

    private static void AddKilling(Table table)
    {
        var resource = Sprite("resource", "The resource.", Named);
        var limit = Int("limit", "0", "The amount.");
        var speed = Number("limspeed", "1", "The speed, relative to the second.");
        table.Add("killSprite", "Kills the first.");
        table.Add("killBoth", "Kills both.");
        table.Add("killAll", "Kills all sprites of a type.", Sprite("stype", "Exactly this type, not its children.", Named));
        table.Add("killIfAlive", "Kills the first unless the second has died in this tick.");
        table.Add("killIfHasLess", "Kills the first if it holds at most an amount.", resource, limit);
        table.Add("killIfHasMore", "Kills the first if it holds at least an amount.", resource, limit);
        table.Add("killIfOtherHasMore", "Kills the first if the second holds at least an amount.",
            Sprite("resource", "The resource.", Required), limit, Flag("subtract", "The second pays the amount."));
        table.Add("killIfFromAbove", "Kills the first if the second came down on it.");
        table.Add("killIfFrontal", "Kills the first if it stood still or they met head-on.");
        table.Add("killIfNotFrontal", "Kills the first if it stood still or they did not meet head-on.");
        table.Add("killIfSlow", "Kills the first if it is slower than a speed.", speed);
        table.Add("killIfFast", "Kills the first if it is faster than a speed.", speed);
        table.Add("killIfNotUpright", "Kills the first unless it points up.");
        table.Add("killIfScoreNegative", "Kills the first if the score is below 0. Java GVGAI lacks it.");
    }

    private static void AddCreation(Table table)
    {
        var made = Sprite("stype", "What is created.", Named | Creates);
        var resource = Sprite("resource", "The resource.", Named);
        var limit = Int("limit", "0", "The amount.");
        Field[] beside = [Sprite("stype", "What is created.", Required | Creates), Flag("stepBack", "Counts from where the second began the tick.")];
        table.Add("cloneSprite", "Creates another sprite of the first's type on it.");
        table.Add("spawn", "Creates a sprite on the first.", made);
        table.Add("spawnBehind", "Creates a sprite where the second began the tick, if it has left there.", made);
        table.Add("spawnAbove", "Creates a sprite a tile above the second.", beside);
        table.Add("spawnBelow", "Creates a sprite a tile below the second.", beside);
        table.Add("spawnLeft", "Creates a sprite a tile to the left of the second.", beside);
        table.Add("spawnRight", "Creates a sprite a tile to the right of the second.", beside);
        table.Add("spawnIfHasMore", "Creates a sprite on the first if that holds at least an amount.",
            made, resource, limit, Int("spend", "0", "What it costs."));
        table.Add("spawnIfHasLess", "Creates a sprite on the first if that holds at most an amount.", made, resource, limit);
        table.Add("spawnIfCounterSubTypes", "Creates one of two sprites on the first, by a count of sprites and of their kinds.",
            Sprite("stype", "Created when both counts match.", Named | Creates),
            Sprite("estype", "Created otherwise.", Named | Creates),
            Sprite("stypeCount", "What is counted.", Named),
            Int("limit", "0", "How many there must be."),
            Int("subTypesNum", "-1", "Half the number of types in its family, parents included, that must have sprites."));
        table.Add("updateSpawnType", "Changes what spawn points create. In a `BomberRandomMissile`'s list it replaces the second's type.",
            Sprite("stype", "What they create from now on.", Named | Creates), Sprite("spawnPoint", "The spawn points.", Named));

        var killSecond = Flag("killSecond", "Also kills the second.");
        var forceOrientation = Flag("forceOrientation", "The new sprite always faces as the old one did.");
        var becomes = Sprite("stype", "What it becomes.", Named | Creates);
        table.Add("transformTo", "Replaces the first by a sprite that keeps its resources and health.", becomes, killSecond, forceOrientation);
        table.Add("transformToAll", "Replaces all sprites of a type.",
            Sprite("stype", "Exactly this type, not its children.", Named), Sprite("stypeTo", "What they become.", Named | Creates),
            killSecond, forceOrientation);
        table.Add("transformToSingleton", "Replaces the first, and makes it the only one of its new type.",
            becomes, Sprite("stype_other", "What the others of that type become.", Named | Creates), Flag("takeOrientation", "It faces against the second."));
        table.Add("transformToRandomChild", "Replaces the first by a random member of a family.",
            Sprite("stype", "The parent.", Named | Creates), killSecond, forceOrientation);
        table.Add("transformIfCount", "Replaces the first if the number of some sprites lies in a range.",
            becomes,
            Sprite("stypeCount", "What is counted.", Required),
            Int("geq", "0", "The least number."),
            Int("leq", "10000", "The greatest number."),
            Sprite("estype", "What it becomes otherwise.", Creates),
            killSecond,
            forceOrientation);
    }

    private static void AddBookkeeping(Table table)
    {
        var killResource = FlagOn("killResource", "The first disappears.");
        var killSecond = Flag("killSecond", "Also kills the second.");
        var health = Int("value", "1", "How much.");
        table.Add("collectResource", "The second collects the first, a `Resource`, up to its limit.", killResource);
        table.Add("collectResourceIfHeld", "The second collects the first if it holds another resource.",
            Sprite("heldResource", "The other resource.", Required), Int("value", "1", "How much of it is needed."), killResource);
        table.Add("changeResource", "Changes an amount that the first holds, unless that would pass the limit.",
            Sprite("resource", "The resource.", Required), Int("value", "1", "The change."), Flag("killResource", "Also kills the second."));
        table.Add("addHealthPoints", "Heals the first, if that leaves it below its `limitHealthPoints`.", health, killSecond);
        table.Add("addHealthPointsToMax", "Heals the first, up to its `limitHealthPoints`.", health, killSecond);
        table.Add("subtractHealthPoints", "Hurts the first, and kills it when its health runs out.",
            health,
            Int("limit", "0", "It dies at this health or less."),
            Sprite("stype", "Hurts a sprite of this type instead.", Strict),
            new("scoreChangeIfKilled", FieldType.Scores, "0", "Replaces `scoreChange` when it dies."));
        table.Add("removeScore", "Sets the score of the first, an avatar, to 0.", Sprite("stype", "The avatar, when not the first."), killSecond);
        table.Add("shieldFrom", "For the rest of the tick, turns off an effect in the rules between the first's type and another.",
            Sprite("stype", "The other type.", Named), new("ftype", FieldType.Effect, null, "The effect.", Required));
        table.Add("addTimer", "Applies another effect later, with no sprites. That effect's parameters go on the same line.",
            [new("ftype", FieldType.Effect, null, "The effect.", Required), .. TimeFields]);
    }
}
