namespace Gvglg.Vgdl;

/// <summary>Names that py-vgdl has and GVGAI's dialect lacks, so that an author is told that they are no misspelling.</summary>
internal static class PyVgdl
{
    public static bool Has(string name) => name
        is "AStarChaser" or "AimedFlakAvatar" or "InertialAvatar" or "MarioAvatar" or "NoisyRotatingFlippingAvatar" or "OrientedSprite"
        or "RotatingAvatar" or "RotatingFlippingAvatar" or "ShootEverywhereAvatar" or "WalkJumper"
        or "changeScore" or "conveySprite" or "killIfOtherHasLess" or "slipForward" or "windGust"
        or "AvatarCollectResource" or "KillIfAvatarWithoutResource" or "KillOthers" or "NullEffect" or "SpendAvatarResource" or "SpendResource"
        or "TransformOthersTo" or "ResourceCounter"
        or "ContinuousPhysics" or "GravityPhysics" or "GridPhysics" or "NoFrictionPhysics";

    public static string Explain(string name) => $"'{name}' belongs to py-vgdl; GVGAI's VGDL, which is read here, does not have it";
}
