namespace Smc.Solving.Placements;

/// <summary>Runs one search for a limited amount of work, and then a second unless the first has finished.</summary>
internal sealed class TwoStageSearch(IMeteredSearch first, long mostFirstWork, IMeteredSearch second) : IMeteredSearch
{
    public long Work => first.Work + second.Work;

    public bool CanProve => Present.CanProve;

    private IMeteredSearch Present => first.Work < mostFirstWork ? first : second;

    public bool Advance() => Present.Advance();

    public void Dispose()
    {
        first.Dispose();
        second.Dispose();
    }
}
