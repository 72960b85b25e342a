% Minimises a MATLAB or Octave function by ask and tell, since Java cannot call one.
% Run it in Lichen's folder: the checkout, after ./lichen --version, or the unpacked archive.
jars = [dir('target/launcher/lib/*.jar'); dir('lib/*.jar')];
for k = 1:numel(jars)
  javaaddpath(fullfile(jars(k).folder, jars(k).name));
end

f = @(x) 100 * (x(2) - x(1)^2)^2 + (1 - x(1))^2;

box = javaMethod('cube', 'dev.lichen.problem.Bounds', 2, -5, 5);
problem = javaMethod('of', 'dev.lichen.problem.Problem', box);
recipe = javaMethod('recipe', 'dev.lichen.Lichen', 'cmaes');
solver = javaMethod('minimize', 'dev.lichen.Lichen', problem);
search = solver.using(recipe).evaluations(2000).seed(1).search();
while ~search.isOver()
  trial = search.ask();
  search.tell(trial, f(trial.x()));
end
result = search.result();
search.close();
fprintf('%.3g at %.6f, %.6f\n', result.best(), result.x());
