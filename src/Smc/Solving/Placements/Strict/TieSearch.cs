using System.Runtime.CompilerServices;

namespace Smc.Solving.Placements.Strict;

/// <summary>
/// For single seats: looks for good stable matchings by simulated annealing on the way that ties are broken. A state is one
/// strict order for each list, and its matching is the one that deferred acceptance gives when one side proposes.
/// </summary>
/// <remarks>
/// Where ties are few, one of them decides the course of a long chain of rejections, and so the partners of hundreds of agents.
/// Annealing on cutoffs cannot make such a move, because every state on the way is unstable. Here a move reverses one tie that
/// the proposals have met, and deferred acceptance runs again. It takes one step for each proposal, and the sooner its chains
/// end, the better off the proposers are.
/// </remarks>
internal sealed class TieSearch
{
    private const int Nobody = -1;

    // The first and last temperatures of a cooling, as shares of the mean loss of the moves that lose anything.
    private const double Hot = 0.25;
    private const double Cold = 0.02;

    private readonly double[] _weights;
    private readonly SplitMix _random;

    // The proposers' lists, one after another and best first. Each ends with a proposal that has no receiver.
    private readonly Proposal[] _proposals;
    private readonly int[] _firsts;

    // For each index in the lists, whether its proposer likes that proposal and the next one equally.
    private readonly bool[] _tiesWithNext;

    // For each agent, the index of the proposal that it holds, and that proposal's rank.
    private readonly (int Index, double Rank)[] _held;

    // The ties that the proposals met in the present state, and in the state that is being tried.
    private List<Tie> _ties = [];
    private List<Tie> _triedTies = [];
    private double _value;

    // The mean and the number of the losses of all the moves that it has tried.
    private double _meanLoss;
    private long _lossCount;

    // The weight of the best matching so far, and its pairs if they have not been offered.
    private double _bestValue = double.NegativeInfinity;
    private int[]? _unpublished;

    /// <summary>Starts with each proposer's ties broken in favour of the heavier pair, and each receiver's at random.</summary>
    /// <param name="model">The model.</param>
    /// <param name="possible">The pairs that may be matched.</param>
    /// <param name="leftProposes">Whether the left agents propose, or the right agents.</param>
    /// <param name="deadline">Ends the building of long lists.</param>
    public TieSearch(PlacementModel model, int[] possible, bool leftProposes, Deadline deadline)
    {
        PreferenceLists lists = model.Lists;
        _weights = model.Weights;
        _random = new SplitMix(leftProposes ? 5UL : 6UL);
        _held = new (int, double)[lists.Holders.Count];
        List<Proposal> proposals = [];
        List<bool> tiesWithNext = [];
        List<int> firsts = [];
        bool[] isPossible = new bool[_weights.Length];
        Array.ForEach(possible, pair => isPossible[pair] = true);
        foreach (int proposer in Enumerable.Range(0, _held.Length).Where(agent => lists.Holders.IsLeft(agent) == leftProposes))
        {
            deadline.ThrowIfPassed();
            firsts.Add(proposals.Count);
            ListEntry[] list = [.. lists.Entries[lists.First[proposer]..lists.First[proposer + 1]]
                .Where(entry => isPossible[entry.Pair])
                .OrderByDescending(entry => (entry.Level, _weights[entry.Pair]))];
            for (int index = 0; index < list.Length; index++)
            {
                ListEntry received = lists.Entries[list[index].Next];
                proposals.Add(new Proposal(received.Holder, received.Pair, received.Level + (_random.Fraction() / 2)));
                tiesWithNext.Add(index + 1 < list.Length && list[index + 1].Level == list[index].Level);
            }

            proposals.Add(new Proposal(Nobody, Pair: -1, Rank: 0));
            tiesWithNext.Add(false);
        }

        _proposals = [.. proposals];
        _tiesWithNext = [.. tiesWithNext];
        _firsts = [.. firsts];
        Work = 100L * possible.Length;
        Keep(Propose());
    }

    public long Work { get; private set; }

    /// <summary>Whether its best matching falls short of a value by no more than its first temperature.</summary>
    public bool IsCloseTo(double value) => _bestValue + (Hot * _meanLoss) >= value;

    /// <summary>Offers its best matching, unless it has done so before.</summary>
    public void Publish(WorkerIncumbent incumbent)
    {
        if (_unpublished is not null)
        {
            incumbent.OfferIfBetter(_unpublished);
            _unpublished = null;
        }
    }

    /// <summary>Cools for this much more work, and pauses after each move. It ends early if the proposals meet no tie.</summary>
    public IEnumerable<Pause> Anneal(long work)
    {
        for (long start = Work; Work - start < work && _ties.Count > 0;)
        {
            double temperature = _meanLoss * Hot * Math.Pow(Cold / Hot, (double)(Work - start) / work);
            Tie tie = _ties[_random.Below(_ties.Count)];
            Reverse(tie);
            double value = Propose();
            if (value < _value)
            {
                _lossCount++;
                _meanLoss += (_value - value - _meanLoss) / _lossCount;
            }

            if (value >= _value + (temperature * Math.Log(1 - _random.Fraction())))
            {
                Keep(value);
            }
            else
            {
                Reverse(tie);
            }

            yield return default;
        }
    }

    /// <summary>Reverses a tie. Doing so again restores it.</summary>
    private void Reverse(Tie tie)
    {
        Proposal first = _proposals[tie.First];
        Proposal second = _proposals[tie.Second];
        bool isReceivers = first.Receiver == second.Receiver;
        _proposals[tie.First] = isReceivers ? first with { Rank = second.Rank } : second;
        _proposals[tie.Second] = isReceivers ? second with { Rank = first.Rank } : first;
    }

    /// <summary>Runs deferred acceptance, lists the ties that it meets, and returns the weight of its matching.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Propose()
    {
        Proposal[] proposals = _proposals;
        (int Index, double Rank)[] held = _held;
        Array.Fill(held, (Nobody, -1));
        _triedTies.Clear();
        long count = 0;
        foreach (int first in _firsts)
        {
            // A rejected proposer goes on from the next index, so a chain needs no record of who is proposing.
            for (int index = first; proposals[index].Receiver != Nobody; index++)
            {
                count++;
                ref readonly Proposal proposal = ref proposals[index];
                (int rival, double rivalRank) = held[proposal.Receiver];
                if (_tiesWithNext[index])
                {
                    _triedTies.Add(new Tie(index, index + 1));
                }

                // Ranks at the same level differ by less than a half, and others by more.
                if (Math.Abs(proposal.Rank - rivalRank) < 0.5)
                {
                    _triedTies.Add(new Tie(index, rival));
                }

                if (proposal.Rank > rivalRank)
                {
                    held[proposal.Receiver] = (index, proposal.Rank);
                    if (rival == Nobody)
                    {
                        break;
                    }

                    index = rival;
                }
            }
        }

        Work += (2 * count) + held.Length + 20;
        double value = 0;
        foreach ((int index, _) in held)
        {
            value += index == Nobody ? 0 : _weights[proposals[index].Pair];
        }

        return value;
    }

    /// <summary>Makes the state that has just been tried the present one.</summary>
    private void Keep(double value)
    {
        _value = value;
        (_ties, _triedTies) = (_triedTies, _ties);
        if (value > _bestValue)
        {
            _bestValue = value;
            _unpublished = [.. _held.Where(held => held.Index != Nobody).Select(held => _proposals[held.Index].Pair).Order()];
            Work += 20L * _held.Length;
        }
    }

    /// <summary>A pair on its proposer's list.</summary>
    /// <param name="Receiver">The pair's other agent.</param>
    /// <param name="Pair">The pair.</param>
    /// <param name="Rank">The pair's level on the receiver's list, plus less than a half to break the receiver's ties.</param>
    private readonly record struct Proposal(int Receiver, int Pair, double Rank);

    /// <summary>The indices of two proposals that their proposer, or else their receiver, likes equally.</summary>
    private readonly record struct Tie(int First, int Second);
}
