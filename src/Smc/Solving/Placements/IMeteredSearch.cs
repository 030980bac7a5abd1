namespace Smc.Solving.Placements;

/// <summary>A search that tells its caller enough to decide when to give up on it.</summary>
internal interface IMeteredSearch : ISearch
{
    /// <summary>The work that its rounds have been given so far.</summary>
    long Work { get; }

    /// <summary>False if the market has turned out too large for anything but annealing, which never ends by itself.</summary>
    bool CanProve { get; }
}
