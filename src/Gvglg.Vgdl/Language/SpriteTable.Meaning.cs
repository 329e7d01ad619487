using static Gvglg.Vgdl.SpriteClass;

namespace Gvglg.Vgdl;

internal static partial class SpriteTable
{
    /// <summary>What a class does with no rule's help.</summary>
    public static ClassMeaning MeaningOf(SpriteClass kind) => kind switch
    {
        Immovable or Passive or Door or Conveyor or SpriteProducer => new(),
        Resource or ResourcePack => new() { IsPickup = true },
        Flicker or OrientedFlicker => new() { IsFleeting = true },
        Spreader => new() { IsFleeting = true, Creates = "stype", CreatesByDefault = itself => itself },
        Missile or ErraticMissile or Walker or WalkerJumper => new() { Gait = Gait.Straight },
        RandomMissile => new() { Gait = Gait.Scattering },
        RandomNPC or RandomInertial => new() { Gait = Gait.Wandering },
        Chaser or Fleeing or LOSChaser or PathChaser => new() { Gait = Gait.Chasing, Target = "stype" },
        AlternateChaser or RandomAltChaser or PathAltChaser or RandomPathAltChaser =>
            new() { Gait = Gait.Chasing, Target = "stype1" },
        Portal => new() { LeadsTo = "stype" },
        SpawnPoint => new() { Creates = "stype" },
        SpawnPointMultiSprite => new() { Creates = "stypes" },
        Bomber => new() { Gait = Gait.Straight, Creates = "stype" },
        RandomBomber => new() { Gait = Gait.Wandering, Creates = "stype" },
        BomberRandomMissile => new() { Gait = Gait.Straight, Creates = "stypeMissile" },
        MovingAvatar or HorizontalAvatar or VerticalAvatar or NullAvatar or OrientedAvatar or MissileAvatar
            or OngoingAvatar or CarAvatar or LanderAvatar => new() { Gait = Gait.Controlled },
        FlakAvatar or ShootAvatar or ShootOnlyAvatar or OngoingShootAvatar or AimedAvatar or SpaceshipAvatar =>
            new() { Gait = Gait.Controlled, Creates = "stype", Spends = "ammo" },
        OngoingTurningAvatar =>
            new() { Gait = Gait.Controlled, Creates = "spawnBehind", CreatesByDefault = _ => "wall" },
        BirdAvatar or PlatformerAvatar => new() { Gait = Gait.Controlled, Jumps = true },
        WizardAvatar => new() { Gait = Gait.Controlled, Jumps = true, Creates = "stype" },
        _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "This class declares no meaning."),
    };
}
