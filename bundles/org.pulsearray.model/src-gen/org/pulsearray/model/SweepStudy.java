/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sweep Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Varies one or two parameters over a grid.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.SweepStudy#getMetrics <em>Metrics</em>}</li>
 *   <li>{@link org.pulsearray.model.SweepStudy#getAxes <em>Axes</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getSweepStudy()
 * @generated
 */
public interface SweepStudy extends Study {
	/**
	 * Returns the value of the '<em><b>Metrics</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The keys of the metrics to measure, separated by spaces; empty: all.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Metrics</em>' attribute.
	 * @see #setMetrics(String)
	 * @see org.pulsearray.model.ModelPackage#getSweepStudy_Metrics()
	 * @generated
	 */
	String getMetrics();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SweepStudy#getMetrics <em>Metrics</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Metrics</em>' attribute.
	 * @see #getMetrics()
	 * @generated
	 */
	void setMetrics(String value);

	/**
	 * Returns the value of the '<em><b>Axes</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.SweepAxis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axes</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getSweepStudy_Axes()
	 * @generated
	 */
	EList<SweepAxis> getAxes();

} // SweepStudy
