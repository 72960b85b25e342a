package dev.lichen.parts;

import dev.lichen.plugin.Plugin;
import dev.lichen.plugin.Registry;

/** Registers the parts that suit every family. */
public final class CorePlugin implements Plugin {
  @Override
  public void register(Registry registry) {
    registry.parts(
        Repairs.Clamp.class,
        Repairs.Bounce.class,
        Repairs.Redraw.class,
        Repairs.Revert.class,
        Repairs.Reflect.class,
        Repairs.Midpoint.class,
        Repairs.Wrap.class);
    registry.parts(Initialisations.Uniform.class, Initialisations.LatinHypercube.class);
    registry.parts(
        ConstraintRules.Feasibility.class,
        ConstraintRules.Penalty.class,
        ConstraintRules.Epsilon.class);
    registry.parts(
        Oppositions.None.class,
        Oppositions.Box.class,
        Oppositions.Extent.class,
        Oppositions.Quasi.class);
    registry.parts(Crossovers.None.class, Crossovers.Adaptive.class);
    registry.parts(Resizings.None.class, Resizings.Linear.class);
    registry.parts(Restarts.None.class, Restarts.Stalled.class);
    registry.parts(
        Schedules.InTurn.class,
        Schedules.Staged.class,
        Schedules.BySuccess.class,
        Schedules.Relay.class);
    registry.parts(
        Partners.Uniform.class,
        Partners.Tournament.class,
        Partners.ByRank.class,
        Partners.Nearest.class,
        Partners.FitnessDistance.class);
    registry.parts(
        Acceptances.Better.class, Acceptances.NotWorse.class, Acceptances.Annealing.class);
    registry.parts(Wrappers.Sometimes.class, Wrappers.Choice.class, Wrappers.OrElse.class);
    registry.parts(NelderMead.class, CoordinateSearch.class, AxisSearch.class, Perturbation.class);
    registry.parts(
        TimedControls.Linear.class, TimedControls.Geometric.class, TimedControls.Staged.class);
    registry.parts(
        RandomControls.OneOf.class,
        RandomControls.Uniform.class,
        RandomControls.Normal.class,
        RandomControls.Cauchy.class,
        RandomControls.Levy.class,
        RandomControls.Chaotic.class);
    registry.parts(OwnValue.class, RunningMean.class, History.class, SuccessRate.class);

    registry.citation(
        "Stanovov & Semenkin 2024",
        """
        @inproceedings{stanovov2024lsrtde,
          author = {Stanovov, Vladimir and Semenkin, Eugene},
          title = {Success Rate-based Adaptive Differential Evolution {L-SRTDE} for {CEC} 2024 Competition},
          booktitle = {IEEE Congress on Evolutionary Computation},
          year = {2024}
        }""");
    registry.citation(
        "Zhou et al. 2016",
        """
        @article{zhou2016msasos,
          author = {Zhou, Hu and Zhao, Hui and Li, Mudong and Cai, Yawei},
          title = {Multi-strategy Adaptive Symbiotic Organisms Search Algorithm},
          journal = {Journal of Air Force Engineering University (Natural Science Edition)},
          volume = {17},
          number = {4},
          pages = {101--106},
          year = {2016},
          note = {In Chinese}
        }""");
    registry.citation(
        "Lin & Wang 2012",
        """
        @article{lin2012osoma,
          author = {Lin, Zhiyi and Wang, Lingling},
          title = {Opposition-based Self-organizing Migrating Algorithm},
          journal = {Computer Science},
          year = {2012},
          note = {In Chinese. The year and the journal could not be confirmed}
        }""");
    registry.citation(
        "Rahnamayan et al. 2008",
        """
        @article{rahnamayan2008ode,
          author = {Rahnamayan, Shahryar and Tizhoosh, Hamid R. and Salama, Magdy M. A.},
          title = {Opposition-Based Differential Evolution},
          journal = {IEEE Transactions on Evolutionary Computation},
          volume = {12},
          number = {1},
          pages = {64--79},
          doi = {10.1109/TEVC.2007.894200},
          year = {2008}
        }""");
    registry.citation(
        "Tanabe & Fukunaga 2014",
        """
        @inproceedings{tanabe2014lshade,
          author = {Tanabe, Ryoji and Fukunaga, Alex S.},
          title = {Improving the Search Performance of {SHADE} Using Linear Population Size Reduction},
          booktitle = {IEEE Congress on Evolutionary Computation},
          pages = {1658--1665},
          doi = {10.1109/CEC.2014.6900380},
          year = {2014}
        }""");
    registry.citation(
        "Auger & Hansen 2005",
        """
        @inproceedings{auger2005restart,
          author = {Auger, Anne and Hansen, Nikolaus},
          title = {A Restart {CMA} Evolution Strategy With Increasing Population Size},
          booktitle = {IEEE Congress on Evolutionary Computation},
          volume = {2},
          pages = {1769--1776},
          doi = {10.1109/CEC.2005.1554902},
          year = {2005}
        }""");
    registry.citation(
        "Zhang & Sanderson 2009",
        """
        @article{zhang2009jade,
          author = {Zhang, Jingqiao and Sanderson, Arthur C.},
          title = {{JADE}: Adaptive Differential Evolution With Optional External Archive},
          journal = {IEEE Transactions on Evolutionary Computation},
          volume = {13},
          number = {5},
          pages = {945--958},
          doi = {10.1109/TEVC.2009.2014613},
          year = {2009}
        }""");
    registry.citation(
        "Swarzberg et al. 1994",
        """
        @inproceedings{swarzberg1994step,
          author = {Swarzberg, S. and Seront, G. and Bersini, H.},
          title = {{S.T.E.P.}: The Easiest Way to Optimize a Function},
          booktitle = {First IEEE Conference on Evolutionary Computation},
          volume = {1},
          pages = {519--524},
          year = {1994}
        }""");
    registry.citation(
        "Deb 2000",
        """
        @article{deb2000constraints,
          author = {Deb, Kalyanmoy},
          title = {An Efficient Constraint Handling Method for Genetic Algorithms},
          journal = {Computer Methods in Applied Mechanics and Engineering},
          volume = {186},
          number = {2--4},
          pages = {311--338},
          doi = {10.1016/S0045-7825(99)00389-8},
          year = {2000}
        }""");
    registry.citation(
        "Takahama & Sakai 2006",
        """
        @inproceedings{takahama2006epsilon,
          author = {Takahama, Tetsuyuki and Sakai, Setsuko},
          title = {Constrained Optimization by the $\\varepsilon$ Constrained Differential Evolution with Gradient-Based Mutation and Feasible Elites},
          booktitle = {IEEE Congress on Evolutionary Computation},
          doi = {10.1109/CEC.2006.1688283},
          year = {2006}
        }""");
    registry.citation(
        "McKay et al. 1979",
        """
        @article{mckay1979latin,
          author = {McKay, M. D. and Beckman, R. J. and Conover, W. J.},
          title = {A Comparison of Three Methods for Selecting Values of Input Variables in the Analysis of Output from a Computer Code},
          journal = {Technometrics},
          volume = {21},
          number = {2},
          pages = {239--245},
          doi = {10.1080/00401706.1979.10489755},
          year = {1979}
        }""");
  }
}
