using Smc.Core;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// The paper's programs OPT-Stab and OPT-Thresh for one <see cref="Market.Usable"/> market. They come from the source generator
/// if it computed them, and are otherwise built on first use.
/// </summary>
internal sealed class MarketModels(Func<ModelData> optStab, Func<ModelData> optThresh)
{
    private readonly Lazy<ModelData> _optStab = new(optStab);
    private readonly Lazy<ModelData> _optThresh = new(optThresh);

    public ModelData OptStab => _optStab.Value;

    public ModelData OptThresh => _optThresh.Value;

    public static MarketModels Of(Market usable) => new(() => PaperModels.OptStab(usable), () => PaperModels.OptThresh(usable));
}
