using static Gvglg.Vgdl.Field;

namespace Gvglg.Vgdl;

internal static partial class EffectTable
{
    private static void AddMotion(Table<EffectMeaning> table)
    {
        var turns = new EffectMeaning { Moves = Movement.Turned };
        var rebounds = OnBoth with { Blocks = Party.Both, Moves = Movement.Turned };

        table.Add("stepBack", "Puts the first back where it began the tick.", _ => new() { Blocks = Party.First },
            Flag("pixelPerfect", "Puts it against the second instead."));
        table.Add("undoAll", "Puts every sprite back where it began the tick.",
            _ => Anywhere with { Blocks = Party.Both, BlocksAll = true },
            Sprites("notStype", "Types that stay."));
        table.Add("turnAround", "Puts the first back, moves it down twice and reverses it.", _ => turns);
        table.Add("reverseDirection", "Reverses the first.", _ => turns);
        table.Add("flipDirection", "Gives the first a random direction.", _ => turns);
        table.Add("wrapAround", "Moves the first to the edge behind it.", _ => new() { Moves = Movement.Wrapped },
            Number("offset", "0", "How far from that edge, in its own size."));
        table.Add("teleportToExit",
            "Moves the first to a random exit of the second, a `Portal`; kills it if there is none.",
            _ => OnBoth with { Moves = Movement.Teleported });
        table.Add("bounceForward", "Pushes the first the way that the second moved.",
            _ => OnBoth with { Moves = Movement.Pushed });
        table.Add("pullWithIt", "Carries the first along with the second, once a tick.",
            _ => OnBoth with { Moves = Movement.Carried },
            Flag("pixelPerfect", "Puts it exactly on the second."));
        table.Add("attractGaze", "Turns the first the way that the second faces.",
            _ => OnBoth with { Moves = Movement.Steered },
            Flag("align", "Also puts it in the second's row or column."));
        table.Add("align", "Puts the first exactly on the second.", _ => OnBoth with { Moves = Movement.Aligned },
            FlagOn("orient", "Also turns it the way that the second faces."));
        table.Add("wallStop", "Stops the first against the second, and lets it slide along.",
            _ => OnBoth with { Blocks = Party.First });
        table.Add("wallBounce", "Reflects the first off the second.", _ => rebounds);
        table.Add("wallReverse", "Reverses the first's sideways motion at a wall, and ends its fall on a floor.",
            _ => rebounds);
        table.Add("bounceDirection", "Reflects the first as a paddle does: the further from the middle, the wider.",
            _ => OnBoth with { Moves = Movement.Turned },
            Number("maxBounceAngleDeg", "60", "The angle at the paddle's end, in degrees."));
        AddSpeeds(table);
    }

    private static void AddSpeeds(Table<EffectMeaning> table)
    {
        var all = Sprite("stype", "The sprites that change.", Named);
        var step = Number("value", "0.1", "By how much.");
        static EffectMeaning PacesAll(Arguments rule) => Anywhere with { PacesAll = rule.Name("stype") };

        table.Add("halfSpeed", "Halves the first's speed.", _ => new() { Moves = Movement.Paced });
        table.Add("waterPhysics", "Sets the first's gravity to 0.2.", _ => new() { Moves = Movement.Paced });
        table.Add("setSpeedForAll", "Sets the speed of all sprites of a type.", PacesAll,
            all, Number("value", "0", "The new speed."));
        table.Add("increaseSpeedToAll", "Speeds up all sprites of a type.", PacesAll, all, step);
        table.Add("decreaseSpeedToAll", "Slows all sprites of a type, to 0 at most.", PacesAll, all, step);
    }
}
