using System.Runtime.CompilerServices;

namespace Smc.Solving.Decomposition;

/// <summary>Finds the most profitable way to fill several seats so that together they are worth a required utility.</summary>
/// <remarks>
/// That is a linear program with one row besides the seats. If utility is paid at a price, the best filling is just the options
/// that then earn most, and its earnings are a bound. The method keeps a <em>rich</em> filling, which has the required utility,
/// and a <em>poor</em> one, which lacks it. It tries the price at which those two earn the same, and the best filling at that
/// price replaces one of them. Once none is better, a mix of the two is optimal. Periods are ignored, which only relaxes it.
/// </remarks>
internal sealed class AverageSeat(int mostOptions)
{
    // Any price gives a bound, so the search may stop early.
    private const int MostPrices = 30;

    private readonly BestOptions _top = new(mostOptions + 1);
    private Selection _rich = new();
    private Selection _poor = new();
    private Selection _trial = new();

    /// <summary>Replaces the best filling if these seats and the other earnings beat it, and returns whether it did.</summary>
    /// <param name="options">The options, by falling valuation. Each can fill one seat.</param>
    /// <param name="seats">The number of seats.</param>
    /// <param name="required">The required utility of all seats together.</param>
    /// <param name="otherEarnings">What the agent earns apart from its seats.</param>
    /// <param name="best">The best filling so far.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Improve(ReadOnlySpan<Option> options, int seats, double required, double otherEarnings, Filling best)
    {
        _rich.Clear(required);
        _poor.Clear(required);
        foreach (Option option in options[..Math.Min(seats, options.Length)])
        {
            _rich.Add(option);
        }

        if (_rich.Surplus < 0)
        {
            return false;
        }

        double price = 0;
        double bound = double.PositiveInfinity;
        for (int tried = 0; tried < MostPrices; tried++)
        {
            Select(options, seats, required, price);
            double rounding = DecomposedRelaxation.RoundingShare * price * (_trial.Surplus + (2 * required));
            bound = Math.Min(bound, otherEarnings + _trial.EarningsAt(price) + rounding);
            if (bound <= best.Earnings)
            {
                return false;
            }

            if (_trial.EarningsAt(price) <= _rich.EarningsAt(price) + rounding)
            {
                break;
            }

            bool isRich = _trial.Surplus >= 0;
            (_rich, _poor, _trial) = isRich ? (_trial, _poor, _rich) : (_rich, _trial, _poor);
            if (isRich && price == 0)
            {
                break;
            }

            price = Math.Max(0, (_poor.Profit - _rich.Profit) / (_rich.Surplus - _poor.Surplus));
        }

        double shareOfPoor = price == 0 ? 0 : _rich.Surplus / (_rich.Surplus - _poor.Surplus);
        best.Replace(bound);
        _rich.AddTo(best, 1 - shareOfPoor);
        _poor.AddTo(best, shareOfPoor);
        return true;
    }

    /// <summary>Makes the trial the best filling at a price. A seat stays idle rather than make a loss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Select(ReadOnlySpan<Option> options, int seats, double required, double price)
    {
        _top.Clear(seats, least: 0);
        for (int place = 0; place < options.Length; place++)
        {
            _top.Add(options[place].Profit + (price * options[place].Valuation), place);
        }

        _trial.Clear(required);
        foreach ((_, int place) in _top.Sorted)
        {
            _trial.Add(options[place]);
        }
    }

    /// <summary>Some options, each with a seat to itself.</summary>
    private sealed class Selection
    {
        private readonly List<int> _copies = [];

        public double Profit { get; private set; }

        /// <summary>Their utility less the required one.</summary>
        public double Surplus { get; private set; }

        public double EarningsAt(double price) => Profit + (price * Surplus);

        public void Clear(double required)
        {
            _copies.Clear();
            Profit = 0;
            Surplus = -required;
        }

        public void Add(Option option)
        {
            _copies.Add(option.Copy);
            Profit += option.Profit;
            Surplus += option.Valuation;
        }

        public void AddTo(Filling filling, double weight)
        {
            foreach (int copy in _copies)
            {
                filling.Weights.Add((copy, weight));
            }
        }
    }
}
