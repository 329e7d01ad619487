using static Gvglg.Vgdl.Field;
using static Gvglg.Vgdl.FieldTraits;

namespace Gvglg.Vgdl;

/// <summary>Every sprite class, in the order of <see cref="SpriteClass"/>.</summary>
internal static partial class SpriteTable
{
    public static Table Table { get; } = Build();

    public static Entry Of(SpriteClass spriteClass) => Table.Entries[(int)spriteClass];

    private static Table Build()
    {
        var table = new Table("sprite class", Common());
        AddThings(table);
        AddCreatures(table);
        AddProducers(table);
        AddAvatars(table);
        return table;
    }

    private static Entry Common() => new("every sprite", null, "", "",
        Number("speed", "0", "Tiles a move on the grid; pixels a tick under continuous physics."),
        Int("cooldown", "0", "Ticks from one move to the next. Below 1 counts as 1."),
        new("orientation", FieldType.Direction, "NONE", "The way it faces at first. Any but `NONE` makes it oriented."),
        Flag("singleton", "No second sprite of this type or its children is created while one exists."),
        Int("timeToLive", "-1", "Ticks until it dies; -1 for never."),
        Int("healthPoints", "0", "Health at first."),
        Int("maxHealthPoints", "0", "Cuts the health at first, and scales the health bar; 0 for `healthPoints`."),
        Int("limitHealthPoints", "1000", "The health that healing cannot pass."),
        Flag("rotateInPlace", "A move in a new direction only turns it."),
        Flag("stationary", "It makes no moves of its own on the grid."),
        Flag("only_active", "It does not drift along its orientation."),
        Number("wMult", "1", "Width, in tiles."),
        Number("hMult", "1", "Height, in tiles."),
        new("physicstype", FieldType.Physics, "GRID", "Whether it moves by steps or has inertia."),
        Number("mass", "1", "Divides every push under continuous physics."),
        Number("gravity", "0", "Downward speed gained each tick under continuous physics."),
        Number("friction", "0", "The share of its speed lost each tick under continuous physics."),
        Number("max_speed", "-1", "Top speed under continuous physics; -1 for none."),
        Number("jump_strength", "0", "The upward push of a jump."),
        Number("rotation", "0", "Heading at first, in radians, for avatars that steer."),
        Flag("solid", "Walkers and jumping avatars can stand on it."),
        Flag("on_ground", "It starts as if standing."),
        Int("lastmove", "0", "Ticks of its cooldown that have passed at first."),
        FlagOn("isFirstTick", "It does not drift in its first tick."),
        Flag("is_static", "It does not drift, and players see it as immovable."),
        Flag("is_oriented", "It has a direction, which it drifts along and which effects can change."),
        Flag("is_avatar", "Players see it as an avatar."),
        Flag("is_npc", "Players see it as a non-player character."),
        Flag("is_resource", "Players see it as a resource."),
        Flag("portal", "Players see it as a portal."),
        Flag("is_from_avatar", "Players see it as something that an avatar made."),
        Flag("is_stochastic", "Marks it as using chance. No effect on play."),
        new("hidden", FieldType.Flags, null, "Left out of what controllers observe."),
        new("invisible", FieldType.Flags, "False", "Not drawn."),
        new("color", FieldType.Colour, null, "Its colour."),
        new("img", FieldType.Text, null, "The name of its picture."),
        new("orientedImg", FieldType.Text, null, "The name of a picture with a version for each direction."),
        Number("shrinkfactor", "1", "Scales the picture, not the sprite."),
        Flag("draw_arrow", "Its direction is drawn."),
        Flag("autotiling", "Its picture joins up with its neighbours'."),
        Number("randomtiling", "-1", "The chance of the first of its pictures rather than a random one; -1 for always."),
        Number("frameRate", "-1", "Ticks for each frame of its animation; -1 for none."));

    private static void AddThings(Table table)
    {
        var any = table.Common;
        var immovable = table.Add("Immovable", any, "Stays where it is.", "is_static=True color=GRAY");
        var passive = table.Add("Passive", any, "Does nothing by itself, but can be pushed.", "color=RED");
        table.Add("Door", immovable, "Stays where it is, and counts as a portal.", "portal=True");
        table.Add("Conveyor", any, "Stays where it is and has a direction, for `attractGaze` and `align`.",
            "is_static=True color=BLUE jump_strength=1 draw_arrow=True is_oriented=True");
        var resource = table.Add("Resource", passive, "Can be collected with `collectResource`.", "is_resource=True color=YELLOW",
            Int("value", "1", "The amount that it gives."),
            Int("limit", "2", "The most that a sprite can hold."),
            Sprite("resource_name", "The resource that it gives, when not itself."));
        table.Add("ResourcePack", resource, "A resource that stays where it is. It sets no limit: name a `Resource` in `resource_name`.", "is_static=True");
        var flicker = table.Add("Flicker", any, "Dies after a few ticks.", "color=RED",
            Int("limit", "1", "It dies when its age has passed this."),
            Int("age", "0", "Its age at first."));
        table.Add("OrientedFlicker", flicker, "A flicker with a direction, such as a sword stroke.", "draw_arrow=True is_oriented=True");
        table.Add("Spreader", flicker, "A flicker that spreads to the four tiles round it at age 2.", "",
            Number("spreadprob", "1", "The chance for each tile."),
            Sprite("stype", "What it creates, when not its own type.", Creates));
        var missile = table.Add("Missile", any, "Flies along its orientation.", "speed=1 is_oriented=True");
        table.Add("ErraticMissile", missile, "The same as a missile.", "");
        table.Add("RandomMissile", missile, "A missile that picks a random direction while its orientation is `NIL`.", "orientation=NIL");
        var walker = table.Add("Walker", any, "Walks left or right, and stands on solid sprites.", "speed=5 max_speed=5 is_oriented=True is_stochastic=True",
            Flag("airsteering", "It pushes itself along on every tick, not only when it has stopped."));
        table.Add("WalkerJumper", walker, "A walker that jumps now and then.", "jump_strength=1",
            Number("probability", "0.1", "The chance of a jump for each tick on the ground."));
    }

    private static void AddCreatures(Table table)
    {
        var fleeing = Flag("fleeing", "It moves away instead.");
        var target = Sprite("stype", "Its target.", Required);
        var epsilon = Number("epsilon", "0", "The chance of a random move instead.");
        var npc = table.Add("RandomNPC", table.Common, "Moves at random.", "speed=1 is_npc=True is_stochastic=True",
            Int("cons", "0", "For how many more ticks it keeps a direction."));
        table.Add("RandomInertial", npc, "Pushes itself at random under continuous physics.", "physicstype=CONT is_oriented=True");
        var chaser = table.Add("Chaser", npc, "Steps towards the nearest target, blind to walls.", "",
            target, fleeing, Int("maxDistance", "-1", "How far it sees, in pixels; -1 for no limit."));
        table.Add("Fleeing", chaser, "Steps away from the nearest target.", "fleeing=True");
        table.Add("LOSChaser", chaser, "Chases only a target that is straight ahead.", "");
        table.Add("PathChaser", npc, "Follows a shortest path to the nearest target, round the game's `obs`.", "",
            target, Flag("fleeing", "No effect."), Int("maxDistance", "-1", "No effect."));
        var alternate = table.Add("AlternateChaser", npc, "Chases while a target exists, and otherwise moves at random.", "",
            Sprites("stype1", "Its targets.", Required),
            Sprites("stype2", "Meant as what it flees from, but has no effect in Java, nor here."),
            Flag("fleeing", "It starts out fleeing, until it sees a target."));
        table.Add("RandomAltChaser", alternate, "An alternate chaser that sometimes moves at random.", "", epsilon);
        var pathAlternate = table.Add("PathAltChaser", alternate, "An alternate chaser that follows shortest paths, round the game's `obs`.", "",
            Flag("randomTarget", "It picks any target, not the nearest."));
        table.Add("RandomPathAltChaser", pathAlternate, "A path-following alternate chaser that sometimes moves at random.", "", epsilon);
    }

    private static void AddProducers(Table table)
    {
        const string Flying = "color=ORANGE is_static=False is_oriented=True orientation=RIGHT is_npc=True";
        Field[] spawning =
        [
            Number("prob", "1", "The chance of a spawn, once in each `cooldown`."),
            Int("total", "0", "It dies after this many spawns; 0 for never."),
            new("spawnorientation", FieldType.Direction, "NONE", "The direction of what it spawns. With `NONE`, a spawn without one gets the spawner's."),
        ];
        var producer = table.Add("SpriteProducer", "Does nothing by itself.");
        table.Add("Portal", producer, "The entrance for `teleportToExit`.", "is_static=True portal=True color=BLUE", Sprite("stype", "The exit.", Required));
        var spawnPoint = table.Add("SpawnPoint", producer, "Creates sprites on its own tile.", "color=BLACK cooldown=1 is_static=True",
            [Sprite("stype", "What it creates.", Creates), .. spawning]);
        table.Add("SpawnPointMultiSprite", producer, "Creates one each of several sprites at once.",
            "color=BLACK cooldown=1 is_static=True is_oriented=True orientation=RIGHT is_npc=True",
            [Sprites("stypes", "What it creates.", Creates), .. spawning]);
        table.Add("Bomber", spawnPoint, "A spawn point that flies along its orientation.", Flying);
        table.Add("RandomBomber", spawnPoint, "A bomber that also moves at random.", Flying + " is_stochastic=True speed=1");
        table.Add("BomberRandomMissile", spawnPoint, "A bomber that picks what it creates at random.", Flying,
            Sprites("stypeMissile", "What it picks from.", Creates));
    }

    private static void AddAvatars(Table table)
    {
        const string Turn = "Radians turned by one action.";
        Field[] jumping =
        [
            Number("ground_speedup_factor", "1", "Multiplies a sideways push on the ground."),
            Number("air_slowdown_factor", "2", "Divides a sideways push in the air."),
        ];
        var moving = table.Add("MovingAvatar", table.Common, "Moves in four directions.", "color=WHITE speed=1 is_avatar=True");
        var horizontal = table.Add("HorizontalAvatar", moving, "Moves left and right.", "");
        table.Add("VerticalAvatar", moving, "Moves up and down.", "");
        table.Add("NullAvatar", horizontal, "Has no actions.", "color=GREEN");
        table.Add("FlakAvatar", horizontal, "Moves left and right; *use* creates a sprite on its own tile.", "color=GREEN",
            Sprite("stype", "What it fires.", Required | Creates),
            Sprite("ammo", "The resource that a shot needs."),
            Int("minAmmo", "-1", "It fires only with more than this; -1 counts as 0."),
            Int("ammoCost", "1", "What a shot costs."));
        var oriented = table.Add("OrientedAvatar", moving, "Faces a direction: a move in another first turns it.",
            "orientation=RIGHT draw_arrow=True is_oriented=True rotateInPlace=True");
        table.Add("MissileAvatar", oriented, "Flies along its orientation, whatever the player does.", "");
        table.Add("OngoingAvatar", oriented, "Never stops; the player steers.", "");
        table.Add("OngoingTurningAvatar", oriented, "Never stops, turns only at right angles, and leaves a trail.", "",
            Sprite("spawnBehind", "The trail; `wall` when not given.", Creates));
        var shoot = table.Add("ShootAvatar", oriented, "An oriented avatar whose *use* creates a sprite on the tile ahead.", "",
            Sprites("stype", "Its weapons: it fires the first that has ammunition.", Required | Creates),
            Sprites("ammo", "The resource that each weapon spends."));
        table.Add("ShootOnlyAvatar", shoot, "Does not move: left, up, right, down and *use* fire its first to fifth weapon.", "");
        table.Add("OngoingShootAvatar", shoot, "Never stops; the player steers or fires.", "");
        table.Add("AimedAvatar", shoot, "A cannon: up and down aim, *use* fires.", "speed=0 stationary=True", Number("angle_diff", "0.15", Turn));
        table.Add("SpaceshipAvatar", shoot, "Left and right turn, up and down thrust, *use* fires.", "speed=5 orientation=NONE",
            Number("angle_diff", "0.3", Turn));
        table.Add("CarAvatar", oriented, "Always drives: left and right steer, up and down change gear.", "speed=0",
            Number("angle_diff", "0.15", Turn), Number("facing", "0", "The gear at first: 0 forward, 1 reverse."));
        table.Add("LanderAvatar", oriented, "Left and right turn, up thrusts.", "speed=5 orientation=NONE", Number("angle_diff", "0.3", Turn));
        table.Add("BirdAvatar", oriented, "Flies to the right; *use* flaps.", "jump_strength=10");
        table.Add("PlatformerAvatar", moving, "Runs left and right; *use* jumps from a solid sprite.", "jump_strength=10 max_speed=30", jumping);
        table.Add("WizardAvatar", moving, "Runs and jumps like a platformer; up creates sprites ahead, once in five ticks.",
            "jump_strength=10 max_speed=30 speed=0",
            [
                .. jumping,
                Sprites("stype", "What it creates.", Required | Creates),
                new("facing_dir", FieldType.Direction, "RIGHT", "The side that is ahead at first."),
                Int("last_block_time", "0", "The tick from which the first five are counted."),
            ]);
    }
}
