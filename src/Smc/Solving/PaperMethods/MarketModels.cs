using Smc.Core;

namespace Smc.Solving.PaperMethods;

/// <summary>
/// The paper's two programs for one usable market: the generator's if it computed them, or else built on first use.
/// </summary>
internal sealed class MarketModels(Func<ModelData> optStab, Func<ModelData> optThresh)
{
    private readonly Lazy<ModelData> _optStab = new(optStab);
    private readonly Lazy<ModelData> _optThresh = new(optThresh);

    public ModelData OptStab => _optStab.Value;

    public ModelData OptThresh => _optThresh.Value;

    public static MarketModels Of(Market usable) => new(() => PaperModels.OptStab(usable), () => PaperModels.OptThresh(usable));
}
